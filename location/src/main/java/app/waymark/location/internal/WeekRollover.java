package app.waymark.location.internal;

import java.time.Instant;

/** GPS counts weeks in ten bits, so a receiver with old firmware reports dates a multiple of 1,024 weeks early. */
public final class WeekRollover {
    private static final long DAY = 86_400;
    private static final long PERIOD = 1024 * 7 * DAY;

    private WeekRollover() {}

    /** Moves a time forward by whole periods if that brings it within a day of the expected one. */
    public static Instant correct(Instant time, Instant expected) {
        long behind = expected.getEpochSecond() - time.getEpochSecond();
        long periods = (behind + DAY) / PERIOD;
        return periods > 0 && Math.abs(behind - periods * PERIOD) <= DAY ? time.plusSeconds(periods * PERIOD) : time;
    }
}
