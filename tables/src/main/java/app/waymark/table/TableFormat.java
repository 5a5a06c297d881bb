package app.waymark.table;

import java.util.Locale;
import java.util.Optional;

/** The kinds of file that a table is written to. */
public enum TableFormat {
    /** CSV with the input's separator, decimal mark, encoding, line ends and title rows. */
    CSV,
    /** CSV in UTF-8 with commas and decimal points, from the header on. */
    PLAIN_CSV,
    /** An Excel workbook of one sheet. */
    XLSX,
    /** A GeoJSON feature for each row. */
    GEOJSON,
    /** A GPX waypoint for each row that has a position. */
    GPX,
    /** A KML placemark for each row. */
    KML;

    /** Returns the format that a file name's extension stands for. */
    public static Optional<TableFormat> forFileName(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "csv", "tsv", "txt", "tab" -> Optional.of(CSV);
            case "xlsx" -> Optional.of(XLSX);
            case "geojson", "json" -> Optional.of(GEOJSON);
            case "gpx" -> Optional.of(GPX);
            case "kml" -> Optional.of(KML);
            default -> Optional.empty();
        };
    }
}
