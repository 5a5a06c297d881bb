package app.waymark.table;

import app.waymark.geodesy.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a workbook of one sheet, as a stream. Text is always a text cell, so none can become a formula. */
final class XlsxOutput extends Output {
    private static final String PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String RELATION = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final int MOST_ROWS = 1_048_576;
    private static final int LONGEST_CELL = 32_767;
    private static final int MOST_FORMATS = 200;

    /** A number that shows again exactly as it was typed: no leading or trailing zero, and at most 15 digits. */
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("(?=.{1,15}$)(0|-?[1-9]\\d{0,10}|-?(0|[1-9]\\d*)\\.\\d*[1-9])");

    private static final Pattern NOT_XML = Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f]");

    private final ZipOutputStream zip;
    private final BitSet numeric;
    private final List<String> formats = new ArrayList<>(List.of(""));
    private long rows;

    XlsxOutput(OutputStream out, String[] names, int width, BitSet numeric) {
        super(out, names, width);
        this.zip = new ZipOutputStream(out);
        this.numeric = numeric;
        zip.setLevel(Deflater.BEST_SPEED);
    }

    @Override
    void begin(Chunk chunk) throws IOException {
        if (names.length > Sheet.MOST_COLUMNS) {
            throw new TableException("a workbook holds at most " + Sheet.MOST_COLUMNS + " columns; write CSV");
        }
        part(
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS
                        + "package/2006/content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + override("workbook", "sheet.main") + override("worksheets/sheet1", "worksheet")
                        + override("styles", "styles") + "</Types>");
        part("_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook.xml")));
        part(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + RELATION
                        + "\"><sheets><sheet name=\"Positions\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>");
        part(
                "xl/_rels/workbook.xml.rels",
                relations(relation(1, "worksheet", "worksheets/sheet1.xml") + relation(2, "styles", "styles.xml")));
        part(
                "xl/worksheets/sheet1.xml",
                "<worksheet" + MAIN + "><cols><col min=\"1\" max=\"" + names.length
                        + "\" width=\"18\" customWidth=\"1\"/></cols><sheetData>");
    }

    private static String override(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private static String relations(String list) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + list + "</Relationships>";
    }

    private static String relation(int id, String type, String target) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + RELATION + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private void part(String name, String content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write((PROLOG + content).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    void title(Row row, Chunk chunk) {
        cells(row, row.cells.length, new String[0], chunk.text);
    }

    @Override
    void header(Chunk chunk) {
        cells(new Row(1, names, new Row.Numeric[0]), names.length, new String[0], chunk.text);
    }

    @Override
    void row(Row row, String[] added, @Nullable Position position, Chunk chunk) {
        cells(row, width, added, chunk.text);
    }

    private void cells(Row row, int own, String[] added, StringBuilder text) {
        text.append("<row>");
        for (int i = 0; i < own + added.length; i++) {
            String cell = i < own ? row.cell(i) : added[i - own];
            Row.Numeric number = row.numbers != null && i < Math.min(own, row.numbers.length) ? row.numbers[i] : null;
            if (cell.isEmpty()) {
                text.append("<c/>");
            } else if (number != null) {
                text.append("<c s=\"")
                        .append(style(number.format()))
                        .append("\"><v>")
                        .append(number.value())
                        .append("</v></c>");
            } else if (i < own
                    ? row.numbers == null && PLAIN_NUMBER.matcher(cell).matches()
                    : numeric.get(i - own)) {
                text.append("<c><v>").append(cell).append("</v></c>");
            } else if (cell.length() > LONGEST_CELL) {
                throw new UncheckedIOException(new TableException("row " + row.number
                        + ": a workbook's cell holds at most " + LONGEST_CELL + " characters; write CSV"));
            } else {
                String escaped = NOT_XML.matcher(cell)
                        .replaceAll(match -> "_x"
                                + Integer.toHexString(0x10000 | match.group().charAt(0))
                                        .substring(1) + "_");
                xml(text.append("<c t=\"inlineStr\"><is><t xml:space=\"preserve\">"), escaped)
                        .append("</t></is></c>");
            }
        }
        text.append("</row>\n");
    }

    private synchronized int style(String format) {
        if (!formats.contains(format) && formats.size() < MOST_FORMATS) {
            formats.add(format);
        }
        return Math.max(0, formats.indexOf(format));
    }

    @Override
    void write(byte[] bytes) throws IOException {
        for (byte value : bytes) {
            rows += value == '\n' ? 1 : 0;
        }
        if (rows > MOST_ROWS) {
            throw new TableException("a workbook holds at most " + MOST_ROWS + " rows; write CSV");
        }
        zip.write(bytes);
    }

    @Override
    synchronized void end() throws IOException {
        zip.write("</sheetData></worksheet>".getBytes(StandardCharsets.UTF_8));
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder("<xf/>");
        // Numbers below 164 belong to Excel's own formats.
        for (int i = 1; i < formats.size(); i++) {
            xml(codes.append("<numFmt numFmtId=\"").append(163 + i).append("\" formatCode=\""), formats.get(i))
                    .append("\"/>");
            styles.append("<xf numFmtId=\"").append(163 + i).append("\" applyNumberFormat=\"1\"/>");
        }
        part(
                "xl/styles.xml",
                "<styleSheet" + MAIN + ">" + (codes.isEmpty() ? "" : "<numFmts>" + codes + "</numFmts>")
                        + "<fonts><font><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts><fills><fill><patternFill patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill></fills>"
                        + "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>" + styles
                        + "</cellXfs>"
                        + "<cellStyles><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles></styleSheet>");
        zip.finish();
    }
}
