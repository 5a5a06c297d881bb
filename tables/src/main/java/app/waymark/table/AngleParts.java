package app.waymark.table;

import app.waymark.internal.Patterns;
import app.waymark.table.Heading.Kind;
import app.waymark.table.Heading.Part;
import app.waymark.table.Source.Angle;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Finds the columns over which one angle is spread. */
final class AngleParts {
    private final Columns columns;
    private final Header header;

    /** Lists the columns that pass a test and are not yet used. */
    private final Function<IntPredicate, List<Integer>> free;

    AngleParts(Columns columns, Function<IntPredicate, List<Integer>> free) {
        this.columns = columns;
        this.header = columns.header;
        this.free = free;
    }

    /** Gathers the minutes, seconds and hemisphere that go with a column, by their names or by standing next to it. */
    Angle around(int degrees, Kind kind) {
        boolean whole = columns.mostly(degrees, value -> Patterns.matches(value, "[-+−]?\\d{1,3}([.,]0+)? ?[°º]?"));
        int minutes = whole ? companion(degrees, degrees, kind, Part.MINUTES) : Source.ABSENT;
        int seconds = minutes == Source.ABSENT ? Source.ABSENT : companion(degrees, minutes, kind, Part.SECONDS);
        String letters = kind == Kind.LATITUDE ? "(?i)[NS].*" : "(?i)[EWO].*";
        int last = Math.max(degrees, Math.max(minutes, seconds));
        int hemisphere = free
                .apply(column -> columns.holdsHemispheres(column)
                        && columns.mostly(column, value -> Patterns.matches(value, letters))
                        && isHemisphereOf(column, kind, column == last + 1 || column == degrees - 1))
                .stream()
                .min(Comparator.comparingInt(column -> Math.abs(2 * column - 2 * last - 1)))
                .orElse(Source.ABSENT);
        return new Angle(
                degrees, minutes, seconds, hemisphere, Packing.of(header.names().get(degrees)));
    }

    /** A column of letters may also be the aspect of a slope, so its name must not say something else. */
    private boolean isHemisphereOf(int column, Kind kind, boolean adjacent) {
        Heading heading = columns.headings.get(column);
        String joined = String.join("", heading.words());
        return heading.kind() == kind
                || joined.matches("ns|sn|ew|we|eo|eorw|nors|(hem|hemi|hemisphere|hemisferio)(ns|ew|\\d)?")
                || (adjacent && heading.rest().stream().allMatch(word -> Patterns.matches(word, "\\d+")));
    }

    private int companion(int degrees, int previous, Kind kind, Part part) {
        return free
                .apply(column -> {
                    Heading heading = columns.headings.get(column);
                    boolean named = heading.part() == part
                            && (heading.kind() == kind
                                    ? withoutSides(column).equals(withoutSides(degrees))
                                    : heading.kind() != Kind.LATITUDE
                                            && heading.kind() != Kind.LONGITUDE
                                            && heading.rest().stream()
                                                    .allMatch(word -> Patterns.matches(word, "\\d+|[nsew]"))
                                            && column == previous + 1);
                    boolean blank = column == previous + 1
                            && header.row() != null
                            && header.names().get(column).matches(" *['\"′″]* *")
                            && columns.mostly(column, value -> Cells.number(value) < 60);
                    return column != degrees && (named || blank);
                })
                .stream()
                .min(Comparator.comparingInt(column -> Math.abs(column - previous - 1)))
                .orElse(Source.ABSENT);
    }

    private List<String> withoutSides(int column) {
        return columns.headings.get(column).rest().stream()
                .filter(word -> !Patterns.matches(word, "[nsew]"))
                .toList();
    }
}
