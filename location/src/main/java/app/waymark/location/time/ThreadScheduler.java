package app.waymark.location.time;

import app.waymark.location.internal.Nanos;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs tasks on one thread, which ends when none are left. */
final class ThreadScheduler implements Scheduler {
    /** A timed wait stands still while the machine sleeps, so the clock is read again at least this often. */
    private static final long LONGEST_WAIT = 5 * Nanos.SECOND;

    private final Clock clock;
    private final Agenda agenda = new Agenda();
    private boolean running;

    ThreadScheduler(Clock clock) {
        this.clock = clock;
    }

    @Override
    public synchronized Task at(long elapsedNanos, Runnable task) {
        Task added = agenda.add(elapsedNanos, task);
        if (!running) {
            running = true;
            Thread thread = new Thread(this::run, "waymark-scheduler");
            thread.setDaemon(true);
            thread.start();
        }
        notifyAll();
        return added;
    }

    private void run() {
        for (Runnable task = awaitNext(); task != null; task = awaitNext()) {
            try {
                task.run();
            } catch (RuntimeException e) {
                Logger.getLogger(Scheduler.class.getName()).log(Level.WARNING, "A scheduled task failed", e);
            }
        }
    }

    private synchronized @Nullable Runnable awaitNext() {
        try {
            while (agenda.size() > 0) {
                long now = clock.elapsedNanos();
                Agenda.Entry due = agenda.takeDue(now);
                if (due != null) {
                    return due.task();
                }
                TimeUnit.NANOSECONDS.timedWait(this, Math.min(LONGEST_WAIT, Nanos.add(agenda.nextTime(), -now)));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        running = false;
        return null;
    }
}
