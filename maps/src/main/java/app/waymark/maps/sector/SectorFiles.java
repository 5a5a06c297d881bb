package app.waymark.maps.sector;

import app.waymark.geodesy.Position;
import app.waymark.track.NamedArea;
import app.waymark.track.TrackHeader;
import app.waymark.track.TrackPoint;
import app.waymark.track.TrackSink;
import app.waymark.track.TrackSource;
import app.waymark.track.file.TrackFileException;
import app.waymark.track.file.TrackFiles;
import app.waymark.track.file.TrackFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Sectors in track files: polygons in KML and GeoJSON, and closed lines where a format has none, as in GPX. */
public final class SectorFiles {
    private static final int MOST_CORNERS = 250_000;

    /**
     * What a file held.
     *
     * @param sectors its polygons and closed lines, in order
     * @param warnings a sentence for each kind of thing that was left out; show them to the user
     */
    public record Found(List<Sector> sectors, List<String> warnings) {}

    private SectorFiles() {}

    /**
     * Reads the sectors in a file of any track format.
     *
     * @throws TrackFileException if it is no such file, or its sectors have more than 250,000 corners in all
     */
    public static Found read(InputStream in) throws IOException {
        Collector collector = new Collector();
        List<String> warnings = new ArrayList<>(TrackFiles.read(in, collector).warnings());
        collector.beginSegment();
        if (collector.holes > 0) {
            warnings.add("a sector has no holes: " + collector.holes + " left out, so the area includes them");
        }
        if (collector.open > 0) {
            warnings.add("lines that enclose nothing are not sectors: " + collector.open + " left out");
        }
        return new Found(List.copyOf(collector.sectors), List.copyOf(warnings));
    }

    /** Writes sectors, and returns what the format could not hold. */
    public static List<String> write(List<Sector> sectors, TrackFormat format, OutputStream out) throws IOException {
        boolean polygons = format == TrackFormat.KML || format == TrackFormat.KMZ || format == TrackFormat.GEOJSON;
        TrackSource source = sink -> {
            for (Sector sector : sectors) {
                if (polygons) {
                    sink.area(sector.toArea());
                } else {
                    sink.beginTrack(TrackHeader.named(sector.name()));
                    List<Position> corners = sector.corners();
                    for (int i = 0; i <= corners.size(); i++) {
                        sink.point(
                                TrackPoint.at(corners.get(i % corners.size())).build());
                    }
                }
            }
        };
        return TrackFiles.write(source, format, out);
    }

    private static final class Collector implements TrackSink {
        final List<Sector> sectors = new ArrayList<>();
        private final List<Position> line = new ArrayList<>();
        private String name = "";
        private int corners;
        int holes;
        int open;

        @Override
        public void beginTrack(TrackHeader header) throws TrackFileException {
            beginSegment();
            name = header.name();
        }

        @Override
        public void beginSegment() throws TrackFileException {
            if (!line.isEmpty() && line.get(0).equals(line.get(line.size() - 1))) {
                add(name, line);
            } else if (!line.isEmpty()) {
                open++;
            }
            line.clear();
        }

        @Override
        public void point(TrackPoint point) {
            // A longer line cannot be a sector, but its end still tells whether it was meant as one.
            if (line.size() > MOST_CORNERS) {
                line.remove(line.size() - 1);
            }
            line.add(point.position());
        }

        @Override
        public void area(NamedArea area) throws TrackFileException {
            holes += area.holes().size();
            add(area.name(), area.corners());
        }

        private void add(String title, List<Position> outline) throws TrackFileException {
            corners += outline.size();
            if (corners > MOST_CORNERS) {
                throw new TrackFileException(0, "more than " + MOST_CORNERS + " corners, which is the limit");
            }
            if (Sector.isPossible(outline)) {
                sectors.add(new Sector(title, outline));
            } else {
                open++;
            }
        }
    }
}
