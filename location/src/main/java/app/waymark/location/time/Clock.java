package app.waymark.location.time;

import java.time.Instant;

/** The two kinds of time: UTC for timestamps, and a monotonic count for intervals, ages and expiry. */
public interface Clock {
    /** Returns the time in UTC, which can jump either way. */
    Instant now();

    /** Returns nanoseconds since some start. They never decrease, and go on counting while the machine sleeps. */
    long elapsedNanos();

    /** Returns the clock of a desktop JVM. On Android, use one built on {@code SystemClock.elapsedRealtimeNanos}. */
    static Clock system() {
        return DesktopClock.INSTANCE;
    }
}
