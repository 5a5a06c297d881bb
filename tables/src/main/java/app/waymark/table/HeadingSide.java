package app.waymark.table;

import app.waymark.notation.Axis;
import app.waymark.notation.Hemisphere;
import app.waymark.notation.PositionReader;
import app.waymark.table.Heading.Kind;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The hemisphere that a heading such as "Longitude (°W)", or a row of units under it, gives a whole column. */
final class HeadingSide {
    private static final String UNIT = "(deg|degrees?)?";
    private static final Pattern SOUTH = Pattern.compile(UNIT + "(s|south)|southing|sud|sur|sul|zuid|zb|ю");
    private static final Pattern NORTH = Pattern.compile(UNIT + "(n|north)|nord|norte|noord|nb|с");
    private static final Pattern WEST = Pattern.compile(UNIT + "(w|west)|westing|oeste|ouest|ovest|wl|з");
    private static final Pattern EAST = Pattern.compile(UNIT + "(e|east)|este?|leste|ost|oost|ol|в");
    private static final Pattern HARMLESS = Pattern.compile("gps|in|dec|decimal|d+[ms]*|dms|ddm|[ms]+|wgs|\\d+|ш|д");
    private static final Pattern UNITS_CELL =
            Pattern.compile("(?i)[(\\[]?(°|deg|degrees?)[ _]?([NSEW]|north|south|east|west)[)\\]]?");

    /** "Longitude (W is negative)" and "Lon (-W)" only explain the signs. */
    private static final Pattern ABOUT_SIGNS = Pattern.compile("(?i)neg|minus|signed|[(\\[][^)\\]]*[-−]");

    private final Columns columns;
    private final Hemisphere side;
    private final Pattern negative;
    private final Pattern positive;

    HeadingSide(Columns columns, Axis axis) {
        this.columns = columns;
        side = axis == Axis.LATITUDE ? Hemisphere.SOUTH : Hemisphere.WEST;
        negative = axis == Axis.LATITUDE ? SOUTH : WEST;
        positive = axis == Axis.LATITUDE ? NORTH : EAST;
    }

    /**
     * Returns a reader that assumes what an angle's headings say, unless the user or a column of letters says more. A
     * heading with other words in it, such as "longitude of the west plot", only earns a remark.
     */
    PositionReader apply(PositionReader reader, Source.Angle angle, List<String> remarks) {
        int column = speaks(angle.degrees()) ? angle.degrees() : angle.minutes();
        if (reader.assumed(side.axis()) != null
                || angle.hemisphere() != Source.ABSENT
                || column == Source.ABSENT
                || !speaks(column)) {
            return reader;
        }
        boolean sure = Heading.of(text(column)).rest().stream()
                .allMatch(word -> negative.matcher(word).matches()
                        || HARMLESS.matcher(word).matches());
        if (columns.values(angle.degrees()).stream().anyMatch(Cells::isUnsigned)) {
            remarks.add("the numbers in " + columns.header.label(angle.degrees())
                    + (sure
                            ? " are taken as " + side.letter() + ", as the heading says; if that is wrong"
                            : " have no sign; if the heading means that they are " + side.letter())
                    + ", give --hemisphere");
        }
        return sure ? reader.assuming(side) : reader;
    }

    private boolean speaks(int column) {
        if (!names(column, negative)
                || names(column, positive)
                || ABOUT_SIGNS.matcher(text(column)).find()) {
            return false;
        }
        // Beside an "east longitude" the "west longitude" is the edge of a box, and beside "lon_s" no s is south.
        Kind kind = columns.headings.get(column).kind();
        boolean edge = (kind == Kind.LATITUDE || kind == Kind.LONGITUDE) && anyOf(kind, positive);
        boolean letterS =
                side == Hemisphere.SOUTH && columns.headings.get(column).words().contains("s");
        return !edge && !(letterS && anyOf(Kind.LONGITUDE, SOUTH));
    }

    private boolean anyOf(Kind kind, Pattern word) {
        return IntStream.range(0, columns.size())
                .anyMatch(column -> columns.headings.get(column).kind() == kind && names(column, word));
    }

    private boolean names(int column, Pattern wanted) {
        return Heading.words(text(column)).stream()
                .anyMatch(word -> wanted.matcher(word).matches());
    }

    private String text(int column) {
        List<String> values = columns.values(column);
        boolean units = !values.isEmpty() && UNITS_CELL.matcher(values.get(0)).matches();
        return columns.header.names().get(column) + (units ? " " + values.get(0) : "");
    }
}
