package app.waymark.location.time;

/** Runs tasks later, one at a time, by the monotonic time of a {@link Clock}. */
public interface Scheduler {
    /** Runs a task once the clock has reached this time; never within this call, even for a time in the past. */
    Task at(long elapsedNanos, Runnable task);

    /** Returns a scheduler with a daemon thread of its own, which exists only while tasks wait. */
    static Scheduler threaded(Clock clock) {
        return new ThreadScheduler(clock);
    }

    /** A task that waits for its time. */
    interface Task {
        /** Keeps the task from running, unless it has begun. */
        void cancel();
    }
}
