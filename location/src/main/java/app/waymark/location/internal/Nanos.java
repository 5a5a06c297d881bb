package app.waymark.location.internal;

import java.time.Duration;
import java.time.Instant;

/** Arithmetic on monotonic times that stops at the ends of the range, 292 years out, instead of wrapping round. */
public final class Nanos {
    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1_000_000_000;

    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);
    private static final Duration SHORTEST = Duration.ofNanos(-Long.MAX_VALUE);

    private Nanos() {}

    public static long of(Duration duration) {
        if (duration.compareTo(LONGEST) >= 0) {
            return Long.MAX_VALUE;
        }
        return duration.compareTo(SHORTEST) <= 0 ? -Long.MAX_VALUE : duration.toNanos();
    }

    public static long between(Instant from, Instant to) {
        return of(Duration.between(from, to));
    }

    public static long add(long a, long b) {
        long sum = a + b;
        if (((a ^ sum) & (b ^ sum)) < 0) {
            return a < 0 ? -Long.MAX_VALUE : Long.MAX_VALUE;
        }
        return sum;
    }

    /** Writes a duration in the largest unit that holds it whole, down to milliseconds. */
    public static String describe(Duration duration) {
        long millis = of(duration) / MILLISECOND;
        if (millis % 1000 != 0) {
            return millis + "ms";
        }
        long seconds = millis / 1000;
        if (seconds == 0 || seconds % 60 != 0) {
            return seconds + "s";
        }
        return seconds % 3600 == 0 ? seconds / 3600 + "h" : seconds / 60 + "m";
    }
}
