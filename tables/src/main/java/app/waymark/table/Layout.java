package app.waymark.table;

import app.waymark.internal.Patterns;
import app.waymark.notation.Axis;
import app.waymark.notation.Notation;
import app.waymark.notation.PositionReader;
import app.waymark.systems.CoordinateSystem;
import app.waymark.table.Heading.Kind;
import app.waymark.table.Heading.Part;
import app.waymark.table.Source.Angle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the columns that hold positions: first by their names, checked against their content, then by content alone. */
final class Layout {
    private final Columns columns;
    private final Header header;
    private final TableSettings settings;
    private final Grids grids;
    private final AngleParts parts;
    private final Set<Integer> used = new HashSet<>();

    /** The best first. */
    final List<Source> sources = new ArrayList<>();

    /** What was assumed or passed over, for the user. */
    final List<String> remarks = new ArrayList<>();

    private Layout(Columns columns, TableSettings settings) throws TableException {
        this.columns = columns;
        this.header = columns.header;
        this.settings = settings;
        this.grids = new Grids(columns, settings);
        this.parts = new AngleParts(columns, this::where);
    }

    static Layout find(Columns columns, TableSettings settings) throws TableException {
        Layout layout = new Layout(columns, settings);
        if (settings.columns.isEmpty()) {
            layout.search();
        } else {
            layout.given();
        }
        if (!layout.sources.isEmpty() && layout.sources.get(0) instanceof Source.Angles angles) {
            layout.remarks.addAll(Doubts.about(angles, columns, layout.used));
        }
        return layout;
    }

    private void given() throws TableException {
        int first = header.column(settings.columns.get(0));
        if (settings.columns.size() == 1) {
            add(text(first));
            return;
        }
        int second = header.column(settings.columns.get(1));
        if (first == second) {
            throw new TableException(
                    TableException.Kind.BAD_SETTING, "the latitude and the longitude cannot be one column");
        }
        boolean metres = isProjected() || (columns.holdsMetres(first) && columns.holdsMetres(second));
        add(
                metres
                        ? grids.required(second, first)
                        : angles(parts.around(first, Kind.LATITUDE), parts.around(second, Kind.LONGITUDE)));
    }

    private boolean isProjected() {
        return settings.system != null && !settings.system.isGeographic();
    }

    private void search() throws TableException {
        List<int[]> zoneless = new ArrayList<>();
        List<int[]> named = pairs(Kind.LATITUDE, Kind.LONGITUDE);
        named.addAll(pairs(Kind.NORTH, Kind.EAST));
        for (int[] pair : named) {
            boolean sure = columns.headings.get(pair[0]).kind() == Kind.LATITUDE;
            if (used.contains(pair[0]) || used.contains(pair[1])) {
                continue;
            }
            if (columns.holdsMetres(pair[0]) && (columns.holdsMetres(pair[1]) || columns.holdsDegrees(pair[1]))) {
                Source grid = grids.known(pair[1], pair[0]);
                if (grid == null) {
                    zoneless.add(pair);
                } else {
                    add(grid);
                }
            } else if (!isProjected()
                    && (sure
                            ? columns.values(pair[0]).isEmpty()
                                    || columns.share(pair[0], value -> Patterns.matches(value, ".*\\p{Nd}.*")) > 0
                            : sources.isEmpty() && isDegrees(pair[0]) && isDegrees(pair[1]))) {
                add(angles(parts.around(pair[0], Kind.LATITUDE), parts.around(pair[1], Kind.LONGITUDE)));
            }
        }
        textColumns();
        if (sources.isEmpty() && zoneless.isEmpty()) {
            unnamedPair();
        }
        // Columns that are named and empty must not hide those that hold something.
        boolean nothing = sources.stream()
                .allMatch(source -> columns.values(source.columns().get(0)).isEmpty());
        for (int[] pair : zoneless) {
            if (nothing) {
                add(grids.required(pair[1], pair[0]));
                break;
            }
            remarks.add(header.label(pair[1]) + " and " + header.label(pair[0])
                    + " are not used, since their zone or system is not given");
        }
    }

    private boolean isDegrees(int column) {
        return columns.holdsDegrees(column)
                || (columns.holdsAngles(column) && columns.mostly(column, value -> value.contains("°")));
    }

    /** Returns the pairs of columns of two kinds: those whose names match first, and of those the plainest. */
    private List<int[]> pairs(Kind northward, Kind eastward) {
        List<Integer> norths = starts(northward);
        List<Integer> easts = starts(eastward);
        List<int[]> pairs = new ArrayList<>();
        for (boolean matching : new boolean[] {true, false}) {
            for (Integer north : List.copyOf(norths)) {
                Integer east = easts.stream()
                        .filter(column -> !matching
                                || (rest(column).equals(rest(north))
                                        && columns.headings.get(column).part()
                                                == columns.headings.get(north).part()))
                        .min(Comparator.comparingInt(column -> Math.abs(column - north)))
                        .orElse(null);
                if (east != null) {
                    pairs.add(new int[] {north, east});
                    norths.remove(north);
                    easts.remove(east);
                }
            }
        }
        pairs.sort(Comparator.comparingInt(pair -> rest(pair[0]).contains("decimal")
                        || rest(pair[0]).contains("wgs")
                ? -1
                : rest(pair[0]).contains("dd") ? 9 : Math.min(1, rest(pair[0]).size())));
        return pairs;
    }

    private List<String> rest(int column) {
        return columns.headings.get(column).rest();
    }

    private List<Integer> starts(Kind kind) {
        return new ArrayList<>(where(column -> {
            Heading heading = columns.headings.get(column);
            boolean angular = kind == Kind.LATITUDE || kind == Kind.LONGITUDE;
            boolean starts = !angular
                    || heading.part() == Part.WHOLE
                    || heading.part() == Part.DEGREES
                    || onlyLooksLikeSeconds(heading)
                    || !columns.mostly(column, value -> Patterns.matches(value, "[0-9.,]+|[A-Za-z]+"));
            return heading.kind() == kind && starts && !columns.holdsHemispheres(column);
        }));
    }

    /** The s of "Lat (S)" or "lats" is seconds only where there are minutes too. */
    private boolean onlyLooksLikeSeconds(Heading heading) {
        return heading.words().stream().anyMatch(word -> Patterns.matches(word, "(lat|long?|lng)?s"))
                && columns.headings.stream()
                        .noneMatch(other -> other.kind() == heading.kind() && other.part() == Part.MINUTES);
    }

    private List<Integer> where(IntPredicate test) {
        return IntStream.range(0, columns.size())
                .filter(column -> !used.contains(column) && test.test(column))
                .boxed()
                .toList();
    }

    private void textColumns() {
        boolean alone = sources.isEmpty();
        List<Integer> found = new ArrayList<>();
        for (int column : where(column -> !columns.values(column).isEmpty())) {
            boolean named = columns.headings.get(column).kind() == Kind.POSITION || isOneColumn();
            CoordinateSystem system = settings.system;
            double share = system != null
                    ? columns.share(
                            column,
                            value -> alone && Outcome.of(system.read(value)).position() != null)
                    : columns.positions(column, reader(column), named);
            if (share > (named && alone ? 0 : 0.5) || (named && share >= 0.3)) {
                found.add(
                        named
                                ? (int) found.stream()
                                        .filter(other ->
                                                columns.headings.get(other).kind() == Kind.POSITION)
                                        .count()
                                : found.size(),
                        column);
            }
        }
        found.forEach(column -> add(text(column)));
    }

    /** A heading with separators in it is several, read with the wrong separator. */
    private boolean isOneColumn() {
        return columns.size() == 1 && !header.names().get(0).matches(".*[,;\t].*");
    }

    private Source text(int column) {
        PositionReader reader = reader(column);
        for (Axis axis : Axis.values()) {
            reader = new HeadingSide(columns, axis).apply(reader, Angle.whole(column), remarks);
        }
        return new Source.Text(column, reader, settings.system);
    }

    /** A heading such as "lon, lat" or "geohash" says how the cells are read. */
    private PositionReader reader(int column) {
        String name = String.join("", columns.headings.get(column).words());
        if (name.contains("geohash")) {
            return settings.reader.from(Notation.GEOHASH);
        } else if (name.matches(".*(osgb|bng|osgrid).*|ngr")) {
            return settings.reader.from(Notation.OSGB);
        }
        return name.matches(".*(lon|lng)[a-z]*lat.*") ? settings.reader.longitudeFirst() : settings.reader;
    }

    private void unnamedPair() throws TableException {
        List<Integer> latitudes = where(column -> columns.holdsLettered(column, Axis.LATITUDE));
        List<Integer> longitudes = where(column -> columns.holdsLettered(column, Axis.LONGITUDE));
        List<Integer> metres = where(column -> columns.holdsMetres(column) && columns.holdsMetres(column + 1));
        List<Integer> degrees = where(this::isDegrees);
        if (!latitudes.isEmpty() && !longitudes.isEmpty()) {
            add(angles(Angle.whole(latitudes.get(0)), Angle.whole(longitudes.get(0))));
        } else if (!metres.isEmpty()
                && (grids.isGiven()
                        || (degrees.size() < 2
                                && columns.mostly(metres.get(0) + 1, value -> Cells.metres(value, '.') > 100_000)))) {
            add(grids.required(metres.get(0), metres.get(0) + 1));
        } else if (degrees.size() > 2) {
            throw new TableException(
                    TableException.Kind.AMBIGUOUS,
                    "several columns could be degrees: "
                            + String.join(
                                    ", ", degrees.stream().map(header::label).toList())
                            + "; name two with --lat and --lon");
        } else if (degrees.size() == 2) {
            boolean beyond = columns.share(degrees.get(0), value -> Math.abs(Cells.number(value)) > 90) > 0.2;
            boolean settled =
                    beyond || columns.share(degrees.get(1), value -> Math.abs(Cells.number(value)) > 90) > 0.2;
            int latitude = beyond || (settings.longitudeFirst && !settled) ? 1 : 0;
            add(angles(
                    parts.around(degrees.get(latitude), Kind.LATITUDE),
                    parts.around(degrees.get(1 - latitude), Kind.LONGITUDE)));
            if (!settled && !settings.longitudeFirst) {
                remarks.add(
                        "nothing says which column is the latitude, so the first is taken; if it is the second, give --lon-first");
            }
        }
    }

    private Source angles(Angle latitude, Angle longitude) {
        PositionReader reader = new HeadingSide(columns, Axis.LATITUDE).apply(settings.reader, latitude, remarks);
        reader = new HeadingSide(columns, Axis.LONGITUDE).apply(reader, longitude, remarks);
        return new Source.Angles(latitude, longitude, reader, settings.system);
    }

    private void add(Source source) {
        sources.add(source);
        used.addAll(source.columns());
    }
}
