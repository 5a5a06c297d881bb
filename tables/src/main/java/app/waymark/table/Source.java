package app.waymark.table;

import app.waymark.internal.Decimals;
import app.waymark.internal.Patterns;
import app.waymark.notation.PositionReader;
import app.waymark.systems.CoordinateSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some columns that together give a position. */
sealed interface Source {
    int ABSENT = -1;

    List<Integer> columns();

    /** Says how the columns are read. */
    String describe(Header header);

    Outcome read(Row row);

    /** One column, in any notation or in a coordinate system. */
    record Text(int column, PositionReader reader, @Nullable CoordinateSystem system) implements Source {
        @Override
        public List<Integer> columns() {
            return List.of(column);
        }

        @Override
        public String describe(Header header) {
            return header.label(column) + (system == null ? "" : ", in " + system);
        }

        @Override
        public Outcome read(Row row) {
            String text = Cells.value(row.cell(column));
            return text.isEmpty()
                    ? Outcome.EMPTY
                    : system != null ? Outcome.of(system.read(text)) : Outcome.of(reader.read(text));
        }
    }

    /** The columns of one angle: the whole or its degrees, then any minutes, seconds and hemisphere. */
    record Angle(int degrees, int minutes, int seconds, int hemisphere, Packing packing) {
        static Angle whole(int column) {
            return new Angle(column, ABSENT, ABSENT, ABSENT, Packing.DEGREES);
        }

        List<Integer> columns() {
            return Stream.of(degrees, minutes, seconds, hemisphere)
                    .filter(column -> column != ABSENT)
                    .toList();
        }

        String text(Row row) {
            String whole = packing.unpack(Cells.value(row.cell(degrees)));
            if (minutes == ABSENT && hemisphere == ABSENT) {
                return whole;
            }
            String minute = bare(row, minutes);
            String second = bare(row, seconds);
            if (whole.isEmpty() && minute.isEmpty() && second.isEmpty()) {
                return "";
            }
            String fields = minute.isEmpty() && second.isEmpty() ? whole : fields(bare(row, degrees), minute, second);
            return (fields + " " + Cells.value(row.cell(hemisphere))).strip();
        }

        /**
         * A spreadsheet has no -0, so the sign may be on the first part that is not zero, and may be repeated. Any other
         * sign, or a missing part between two others, shows as a question mark, which no grammar takes.
         */
        private static String fields(String... parts) {
            StringBuilder text = new StringBuilder();
            boolean negative = false;
            boolean zero = true;
            for (int i = 0; i < (parts[2].isEmpty() ? 2 : 3); i++) {
                boolean signed = parts[i].startsWith("-") || parts[i].startsWith("−");
                String size = signed ? parts[i].substring(1) : parts[i];
                negative |= signed && zero;
                text.append(size.isEmpty() ? "?" : signed && !negative ? "?" + parts[i] : size)
                        .append("°'\"".charAt(i));
                zero &= Cells.number(size) == 0;
            }
            return (negative ? "-" : "") + text;
        }

        private static String bare(Row row, int column) {
            String value = Cells.value(row.cell(column));
            return value.isEmpty() || Character.isDigit(value.charAt(value.length() - 1))
                    ? value
                    : Patterns.replaceFirst(value, " ?[°º'\"′″’”]+$", "");
        }
    }

    /** A latitude and a longitude, on WGS84 or in a geographic system. */
    record Angles(
            Angle latitude,
            Angle longitude,
            PositionReader reader,
            @Nullable CoordinateSystem system) implements Source {
        @Override
        public List<Integer> columns() {
            List<Integer> columns = new ArrayList<>(latitude.columns());
            columns.addAll(longitude.columns());
            return columns;
        }

        @Override
        public String describe(Header header) {
            return labels(header, latitude) + " as latitude and " + labels(header, longitude) + " as longitude"
                    + (system == null ? "" : ", in " + system);
        }

        private static String labels(Header header, Angle angle) {
            return String.join(
                    " + ", angle.columns().stream().map(header::label).toList());
        }

        @Override
        public Outcome read(Row row) {
            String north = latitude.text(row);
            String east = longitude.text(row);
            if (north.isEmpty() && east.isEmpty()) {
                return Outcome.EMPTY;
            }
            Outcome outcome = Outcome.of(reader.read(pointed(north), pointed(east)));
            return system == null || outcome.position() == null
                    ? outcome
                    : Outcome.of(system.read(
                            outcome.position().latitude(), outcome.position().longitude()));
        }

        /** In a column of its own, a comma in a plain number can only be a decimal mark. */
        private static String pointed(String angle) {
            return angle.indexOf(',') >= 0 && !Double.isNaN(Cells.number(angle)) ? angle.replace(',', '.') : angle;
        }
    }

    /**
     * An easting and a northing: in a coordinate system, or else UTM.
     *
     * @param zoneColumns the columns that give the zone, its band and its hemisphere
     * @param sideColumn whether one of them is called hemisphere, so that its S is no band
     * @param zone the zone where no column gives it, or empty
     */
    record Grid(
            int east,
            int north,
            char decimalMark,
            List<Integer> zoneColumns,
            boolean sideColumn,
            String zone,
            PositionReader reader,
            @Nullable CoordinateSystem system)
            implements Source {
        @Override
        public List<Integer> columns() {
            return List.of(east, north);
        }

        @Override
        public String describe(Header header) {
            String grid = system != null
                    ? system.toString()
                    : !zoneColumns.isEmpty()
                            ? "the UTM zone of " + header.label(zoneColumns.get(0))
                            : zone.isEmpty() ? "the UTM zone of the reference" : "UTM zone " + zone + " on WGS84";
            return header.label(east) + " as easting and " + header.label(north) + " as northing, in " + grid;
        }

        @Override
        public Outcome read(Row row) {
            String eastText = Cells.value(row.cell(east));
            String northText = Cells.value(row.cell(north));
            if (eastText.isEmpty() && northText.isEmpty()) {
                return Outcome.EMPTY;
            }
            double easting = Cells.metres(eastText, decimalMark);
            double northing = Cells.metres(northText, decimalMark);
            if (Double.isNaN(easting) || Double.isNaN(northing)) {
                String bad = Double.isNaN(easting) ? eastText : northText;
                return Outcome.failure("the " + (Double.isNaN(easting) ? "easting" : "northing")
                        + (bad.isEmpty() ? " is missing" : " is not a number: " + bad));
            } else if (system != null) {
                return Outcome.of(system.read(easting, northing));
            }
            StringBuilder own = new StringBuilder();
            zoneColumns.forEach(
                    column -> own.append(Patterns.replaceFirst(Cells.value(row.cell(column)), "[.,]0+$", ""))
                            .append(' '));
            String cells = sideColumn ? Patterns.replaceFirst(own.toString(), "(?i) S $", " south ") : own.toString();
            String prefix = cells.isBlank() ? zone : cells;
            if (prefix.isEmpty() && !zoneColumns.isEmpty()) {
                return Outcome.failure("the zone is missing");
            }
            return Outcome.of(reader.read(
                    "UTM " + prefix + " easting " + Decimals.exact(easting) + " northing " + Decimals.exact(northing)));
        }
    }
}
