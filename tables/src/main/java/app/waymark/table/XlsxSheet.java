package app.waymark.table;

import app.waymark.internal.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. A formula's cell gives the value that was last calculated. */
record XlsxSheet(Workbook workbook, String name, String path, boolean hidden) implements Sheet {
    private static final int MOST_ROWS = 1_048_576;
    private static final int DAYS_FROM_1900_TO_1904 = 1462;

    @Override
    public List<String> description() {
        return List.of("sheet \"" + name + "\""
                + (workbook.sheets.size() > 1 ? ", one of " + workbook.sheets.size() + " (--sheet)" : ""));
    }

    @Override
    public Dialect dialect() {
        return Dialect.EXCEL;
    }

    @Override
    public void read(Visitor visitor) throws IOException {
        NumberFormats formats = new NumberFormats();
        long[] last = {0};
        workbook.read(path, (element, part) -> {
            if (element.equals("row")) {
                double given = Decimals.parse(part.attribute("r"));
                long number = given > last[0] ? (long) given : last[0] + 1;
                if (number > MOST_ROWS) {
                    throw new TableException("a sheet has at most " + MOST_ROWS + " rows, found row " + number);
                }
                while (++last[0] < number) {
                    visitor.visit(new Row(last[0], new String[0], null), part.progress());
                }
                visitor.visit(row(number, part, formats), part.progress());
            }
        });
    }

    private Row row(long number, Workbook.Part part, NumberFormats formats) throws XMLStreamException, IOException {
        List<String> cells = new ArrayList<>();
        List<Row.@Nullable Numeric> numbers = new ArrayList<>();
        int characters = 0;
        for (int event = part.next(); event != XMLStreamConstants.END_ELEMENT; event = part.next()) {
            if (event != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            int column = Math.max(cells.size(), column(part.attribute("r")));
            String type = part.attribute("t");
            double style = Decimals.parse(part.attribute("s"));
            String format = style >= 0 && style < workbook.formats.size() ? workbook.formats.get((int) style) : "";
            String value = part.text();
            double numeric = type.isEmpty() || type.equals("n") ? Decimals.parse(value) : Double.NaN;
            numeric += workbook.countsFrom1904 && formats.isDate(format) ? DAYS_FROM_1900_TO_1904 : 0;
            String text = Double.isNaN(numeric) ? text(type, value, number) : formats.show(numeric, format);
            characters += text.length();
            if (column >= MOST_COLUMNS || characters > LONGEST_ROW) {
                throw new TableException("row " + number + " has more than " + MOST_COLUMNS
                        + " cells or a million characters, which are the limits");
            }
            while (cells.size() < column) {
                cells.add("");
                numbers.add(null);
            }
            cells.add(text);
            numbers.add(Double.isNaN(numeric) ? null : new Row.Numeric(Decimals.exact(numeric), format));
        }
        return new Row(number, cells.toArray(new String[0]), numbers.toArray(new Row.Numeric[0]));
    }

    private String text(String type, String value, long row) throws IOException {
        if (type.equals("s") && !value.isEmpty()) {
            double index = Decimals.parse(value);
            String shared = index >= 0 ? workbook.strings.get((long) Math.min(index, Integer.MAX_VALUE)) : null;
            if (shared == null) {
                throw new TableException("the workbook is damaged: row " + row + " names a string that it lacks");
            }
            return shared;
        }
        return type.equals("b") ? (value.equals("0") ? "FALSE" : "TRUE") : value;
    }

    /** Returns the column, from 0, of a reference such as AB12; -1 if it has no letters. */
    static int column(String reference) {
        int column = 0;
        for (int i = 0;
                i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A' && reference.charAt(i) <= 'Z';
                i++) {
            column = 26 * column + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }
}
