package app.waymark.track.statistics;

import app.waymark.geodesy.Geodesy;
import app.waymark.track.Bounds;
import app.waymark.track.TrackHeader;
import app.waymark.track.TrackPoint;
import app.waymark.track.TrackSink;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Measures a track as its points arrive, in constant memory. Not safe for use by several threads. */
public final class TrackMeter implements TrackSink {
    /** Returns a number that rises whenever the same points would give other figures. */
    public static int version() {
        return 0;
    }

    private final Bounds.Builder bounds = new Bounds.Builder();
    private long points;
    private int segments;
    private double length;
    private @Nullable TrackPoint previous;
    private @Nullable Instant first;
    private @Nullable Instant last;

    /** Starts with nothing measured. */
    public TrackMeter() {}

    @Override
    public void beginTrack(TrackHeader header) {
        beginSegment();
    }

    @Override
    public void beginSegment() {
        previous = null;
    }

    @Override
    public void point(TrackPoint point) {
        points++;
        if (previous == null) {
            segments++;
        } else {
            length += Geodesy.distance(previous.position(), point.position());
        }
        previous = point;
        bounds.add(point.position());
        if (point.time() != null) {
            last = point.time();
            first = first == null ? last : first;
        }
    }

    /** Returns the figures so far; more points may follow. */
    public TrackStatistics statistics() {
        Duration elapsed = first == null || last == null ? null : Duration.between(first, last);
        return new TrackStatistics(
                points,
                segments,
                0,
                0,
                length,
                length,
                first,
                last,
                elapsed,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                bounds.build(),
                0,
                Duration.ZERO);
    }
}
