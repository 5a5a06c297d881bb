package app.waymark.location.source;

import app.waymark.location.Fix;
import app.waymark.location.internal.Nanos;
import app.waymark.location.internal.RecentFixes;
import app.waymark.location.internal.WeekRollover;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a monotonic time, starting at zero, to fixes that carry only UTC.
 *
 * <p>A fix from the past is late, or the clock was set back. It is held until the next ones tell which: three in a row
 * mean the clock. A fix seen before is dropped.
 */
final class Timeline {
    private static final int CONFIRMED_JUMP = 3;

    private final RecentFixes recent = new RecentFixes();
    private final List<Fix> held = new ArrayList<>();
    private @Nullable Instant front;
    private long elapsed;

    /** Takes a fix, and returns those that are now ready, in the order of their arrival. */
    List<Fix> add(Fix given) {
        Fix fix = given;
        if (front != null) {
            Instant dated = WeekRollover.correct(fix.time(), front);
            fix = dated.equals(fix.time()) ? fix : fix.toBuilder().time(dated).build();
        }
        List<Fix> ready = new ArrayList<>();
        if (!recent.add(fix)) {
            return ready;
        }
        if (front == null || !fix.time().isBefore(front)) {
            ready.addAll(drain());
            ready.add(stamp(fix));
            return ready;
        }
        held.add(fix);
        if (held.size() == CONFIRMED_JUMP) {
            // Providers are often a moment apart, which is no jump however often it happens.
            if (Nanos.between(held.get(0).time(), front) > 2 * Nanos.SECOND) {
                front = held.get(0).time().minusSeconds(1);
            }
            return drain();
        }
        return ready;
    }

    /** Returns the fixes being held, as late ones. */
    List<Fix> drain() {
        List<Fix> ready = new ArrayList<>();
        for (Fix fix : held) {
            ready.add(stamp(fix));
        }
        held.clear();
        return ready;
    }

    private Fix stamp(Fix fix) {
        long ahead = front == null ? 0 : Nanos.between(front, fix.time());
        // A leap of years is a clock being set, and would soon use up the range of the monotonic time.
        long at = Nanos.add(elapsed, Math.min(ahead, 30 * 86_400 * Nanos.SECOND));
        if (ahead >= 0) {
            front = fix.time();
            elapsed = at;
        }
        return fix.toBuilder().elapsedNanos(at).build();
    }
}
