package app.waymark.table;

import app.waymark.geodesy.Position;
import app.waymark.internal.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes each row as a point on a map, with every cell as a named value: GeoJSON, GPX or KML. */
final class FeatureOutput extends Output {
    private static final String PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final int DECIMALS = 9;

    private final TableFormat format;
    private final BitSet numeric;
    private final String[] keys;
    private final int nameColumn;
    private boolean started;

    FeatureOutput(OutputStream out, String[] names, int width, TableFormat format, BitSet numeric, int nameColumn) {
        super(out, names, width);
        this.format = format;
        this.numeric = numeric;
        this.nameColumn = nameColumn;
        keys = new String[names.length];
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < names.length; i++) {
            keys[i] = Table.unique(names[i].isBlank() ? "column_" + (i + 1) : names[i].strip(), taken);
        }
    }

    @Override
    void begin(Chunk chunk) throws IOException {
        String start =
                switch (format) {
                    case GPX ->
                        PROLOG
                                + "<gpx version=\"1.1\" creator=\"Waymark\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n";
                    case KML -> PROLOG + "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n";
                    default -> "{\"type\":\"FeatureCollection\",\"features\":[";
                };
        out.write(start.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    void row(Row row, String[] added, @Nullable Position position, Chunk chunk) {
        if (format == TableFormat.GEOJSON) {
            feature(row, added, position, chunk.text);
        } else if (format == TableFormat.KML) {
            placemark(row, added, position, chunk.text);
        } else if (position != null) {
            waypoint(row, added, position, chunk.text);
        }
    }

    private void feature(Row row, String[] added, @Nullable Position position, StringBuilder text) {
        text.append(",\n{\"type\":\"Feature\",\"geometry\":");
        if (position == null) {
            text.append("null");
        } else {
            coordinates(text.append("{\"type\":\"Point\",\"coordinates\":["), position)
                    .append("]}");
        }
        text.append(",\"properties\":{");
        for (int i = 0; i < keys.length; i++) {
            String cell = cell(row, added, i);
            json(text.append(i == 0 ? "" : ","), keys[i]).append(':');
            if (i >= width && numeric.get(i - width)) {
                text.append(cell.isEmpty() ? "null" : cell);
            } else {
                json(text, cell);
            }
        }
        text.append("}}");
    }

    private void placemark(Row row, String[] added, @Nullable Position position, StringBuilder text) {
        xml(text.append("<Placemark><name>"), name(row)).append("</name><ExtendedData>");
        for (int i = 0; i < keys.length; i++) {
            xml(xml(text.append("<Data name=\""), keys[i]).append("\"><value>"), cell(row, added, i))
                    .append("</value></Data>");
        }
        text.append("</ExtendedData>");
        if (position != null) {
            coordinates(text.append("<Point><coordinates>"), position).append("</coordinates></Point>");
        }
        text.append("</Placemark>\n");
    }

    /** Receivers show no extensions, so the cells go in the description. GPX has no longitude 180. */
    private void waypoint(Row row, String[] added, Position position, StringBuilder text) {
        Decimals.appendTrimmed(text.append("<wpt lat=\""), position.latitude(), DECIMALS)
                .append("\" lon=\"");
        Decimals.appendTrimmed(text, position.longitude() > 180 - 1e-9 ? -180 : position.longitude(), DECIMALS);
        xml(text.append("\"><name>"), name(row)).append("</name><desc>");
        String lineBreak = "";
        for (int i = 0; i < keys.length; i++) {
            if (!cell(row, added, i).isEmpty()) {
                xml(text, lineBreak + keys[i] + ": " + cell(row, added, i));
                lineBreak = "\n";
            }
        }
        text.append("</desc></wpt>\n");
    }

    private String name(Row row) {
        return row.cell(nameColumn).isBlank()
                ? "Row " + row.number
                : row.cell(nameColumn).strip();
    }

    private static StringBuilder coordinates(StringBuilder text, Position position) {
        Decimals.appendTrimmed(text, position.longitude(), DECIMALS).append(',');
        return Decimals.appendTrimmed(text, position.latitude(), DECIMALS);
    }

    private static StringBuilder json(StringBuilder text, String value) {
        text.append('"');
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c < ' ') {
                text.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                (c == '"' || c == '\\' ? text.append('\\') : text).append(c);
            }
        }
        return text.append('"');
    }

    /** Every feature of GeoJSON starts with a comma, which the first must lose. */
    @Override
    void write(byte[] bytes) throws IOException {
        int skip = format == TableFormat.GEOJSON && !started && bytes.length > 0 ? 1 : 0;
        started |= bytes.length > 0;
        out.write(bytes, skip, bytes.length - skip);
    }

    @Override
    void end() throws IOException {
        String end =
                format == TableFormat.GPX ? "</gpx>\n" : format == TableFormat.KML ? "</Document></kml>\n" : "\n]}\n";
        out.write(end.getBytes(StandardCharsets.UTF_8));
    }
}
