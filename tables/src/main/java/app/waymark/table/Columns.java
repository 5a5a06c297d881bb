package app.waymark.table;

import app.waymark.internal.Patterns;
import app.waymark.notation.Axis;
import app.waymark.notation.Notation;
import app.waymark.notation.PositionReader;
import app.waymark.notation.Problem;
import app.waymark.notation.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What the sampled cells of each column look like. */
final class Columns {
    /** So many cells are enough to tell what a column holds. */
    private static final int ENOUGH = 40;

    final Header header;
    final List<Heading> headings = new ArrayList<>();
    private final List<List<String>> values = new ArrayList<>();

    Columns(Header header, List<Row> rows) {
        this.header = header;
        for (int column = 0; column < header.names().size(); column++) {
            headings.add(Heading.of(header.row() == null ? "" : header.names().get(column)));
            List<String> filled = new ArrayList<>();
            for (Row row : rows) {
                String value = Cells.value(row.cell(column));
                if (!value.isEmpty()) {
                    filled.add(value);
                }
            }
            values.add(filled);
        }
    }

    int size() {
        return headings.size();
    }

    List<String> values(int column) {
        return column < 0 || column >= size() ? List.of() : values.get(column);
    }

    /** Returns the share of a column's filled cells that pass a test; 0 if it has none. */
    double share(int column, Predicate<String> test) {
        List<String> all = values(column);
        int step = Math.max(1, all.size() / ENOUGH);
        int tried = 0;
        int passed = 0;
        for (int i = 0; i < all.size(); i += step) {
            tried++;
            passed += test.test(all.get(i)) ? 1 : 0;
        }
        return tried == 0 ? 0 : (double) passed / tried;
    }

    boolean mostly(int column, Predicate<String> test) {
        return share(column, test) > 0.5;
    }

    boolean holdsMetres(int column) {
        if (column >= size() || Packing.of(header.names().get(column)) != Packing.DEGREES) {
            return false;
        }
        char mark = decimalMark(column);
        // On its own, 46.537 is degrees; only beside a number that is surely metres has it a thousands separator.
        return mostly(
                column, value -> Math.abs(Cells.metres(value, mark)) > 1000 && !(Math.abs(Cells.number(value)) <= 180));
    }

    boolean holdsDegrees(int column) {
        return mostly(
                column, value -> Math.abs(Cells.number(value)) <= 180 && Patterns.matches(value, ".*[.,]\\d{3,}"));
    }

    boolean holdsAngles(int column) {
        return mostly(
                column,
                value -> value.length() < 40
                        && !(PositionReader.standard()
                                        .read("0", Patterns.replaceAll(value, "(?<![a-z])[NS](?![a-z])", "E"))
                                instanceof Reading.Refused));
    }

    /** Tells whether the cells are angles whose letters say that they are on this axis. */
    boolean holdsLettered(int column, Axis axis) {
        String letters = axis == Axis.LATITUDE ? "[NS]" : "[EWO]";
        String angle = "[0-9]{1,3}[.,°º: d][0-9.,°º:'\"′″’” dms]*";
        return mostly(column, value -> Patterns.matches(value, letters + " ?" + angle + "|" + angle + letters));
    }

    boolean holdsHemispheres(int column) {
        return mostly(
                column,
                value -> Patterns.matches(
                        value, "(?i)[NSEWO]|north|south|east|west|nord|s[uü]d|ost|norte|sur|o?este|ouest"));
    }

    /** Returns the share of cells that hold a position. Codes that any identifier may resemble count only if trusted. */
    double positions(int column, PositionReader reader, boolean trusted) {
        return share(column, value -> {
            Reading reading = value.length() > 2000 || !Double.isNaN(Cells.number(value)) ? null : reader.read(value);
            if (reading instanceof Reading.Found found) {
                boolean loose = found.notation() == Notation.GEOHASH
                        || found.notation() == Notation.MAIDENHEAD
                        || (found.notation() == Notation.DD && found.precisionMetres() > 20_000);
                return trusted || !loose;
            }
            return reading instanceof Reading.Ambiguous ambiguous
                    ? trusted
                            || (ambiguous.candidates().size() > 1
                                    && !Patterns.matches(value, "[0-9.,]+ ?[-–] ?[0-9.,]+"))
                    : trusted
                            && reading instanceof Reading.Refused refused
                            && refused.problem() == Problem.NEEDS_REFERENCE;
        });
    }

    /** Returns the decimal mark that some columns show, or 0. */
    char decimalMark(int... columns) {
        int commas = 0;
        int points = 0;
        for (int column : columns) {
            commas += share(column, value -> Cells.decimalMark(value) == ',') > 0 ? 1 : 0;
            points += share(column, value -> Cells.decimalMark(value) == '.') > 0 ? 1 : 0;
        }
        return commas > points ? ',' : points > 0 ? '.' : 0;
    }
}
