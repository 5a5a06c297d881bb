package app.waymark.location.time;

import app.waymark.location.internal.Nanos;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * A clock and scheduler that move only when told to, so that a day of fixes passes in milliseconds.
 *
 * <p>Tasks run on the thread that advances the time. The monotonic time starts at zero.
 */
public final class ManualTime implements Clock, Scheduler {
    private final Agenda agenda = new Agenda();
    private volatile Instant origin;
    private volatile long elapsed;

    /** Starts at this UTC time. */
    public ManualTime(Instant start) {
        origin = start;
    }

    @Override
    public Instant now() {
        return origin.plusNanos(elapsed);
    }

    @Override
    public long elapsedNanos() {
        return elapsed;
    }

    @Override
    public Task at(long elapsedNanos, Runnable task) {
        return agenda.add(elapsedNanos, task);
    }

    /** Moves both times forward, running each task on the way at its own time. */
    public void advance(Duration duration) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("monotonic time cannot go back, found " + Nanos.describe(duration));
        }
        long target = Nanos.add(elapsed, Nanos.of(duration));
        for (Agenda.Entry due = agenda.takeDue(target); due != null; due = agenda.takeDue(target)) {
            elapsed = Math.max(elapsed, due.time());
            due.task().run();
        }
        elapsed = Math.max(elapsed, target);
    }

    /** Makes UTC jump, as when a user sets the clock. The monotonic time is not affected. */
    public void setNow(Instant time) {
        origin = time.minusNanos(elapsed);
    }

    /** Returns how far to advance for the next task to run, or nothing if no task waits. */
    public Optional<Duration> untilNextTask() {
        return agenda.size() == 0
                ? Optional.empty()
                : Optional.of(Duration.ofNanos(Math.max(0, Nanos.add(agenda.nextTime(), -elapsed))));
    }
}
