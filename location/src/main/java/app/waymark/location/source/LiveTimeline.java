package app.waymark.location.source;

import app.waymark.location.Fix;
import app.waymark.location.LocationSource;
import app.waymark.location.internal.Nanos;
import app.waymark.location.time.Clock;
import java.util.List;

/**
 * Puts a receiver's fixes on an engine's clock and reports them.
 *
 * <p>They keep the spacing that the receiver gave them, not that of their arrival: a serial line jitters, and a file
 * arrives all at once.
 */
final class LiveTimeline {
    private static final long IN_STEP = 2 * Nanos.SECOND;

    private final Timeline timeline = new Timeline();
    private final Clock clock;
    private final LocationSource.Sink sink;
    private boolean started;
    private long offset;
    private long latest;
    private long latestArrival;

    LiveTimeline(Clock clock, LocationSource.Sink sink) {
        this.clock = clock;
        this.sink = sink;
    }

    void report(Fix fix) {
        send(timeline.add(fix));
    }

    void finish() {
        send(timeline.drain());
    }

    private void send(List<Fix> fixes) {
        for (Fix fix : fixes) {
            long now = clock.elapsedNanos();
            long at = fix.elapsedNanos() + offset;
            if (!started || (at > latest && (at < now - IN_STEP || hasLeapt(at, now)))) {
                long corrected = started ? Math.max(now, latest + Nanos.MILLISECOND) : now;
                offset += corrected - at;
                at = corrected;
            }
            latest = started ? Math.max(latest, at) : at;
            latestArrival = now;
            started = true;
            sink.fix(fix.toBuilder().elapsedNanos(at).build());
        }
    }

    /** Tells a live receiver's clock being set forward from a pause in a file, which takes no time to read. */
    private boolean hasLeapt(long at, long now) {
        return at > now + 60 * Nanos.SECOND
                && latest <= latestArrival + IN_STEP
                && now - latestArrival > 500 * Nanos.MILLISECOND;
    }
}
