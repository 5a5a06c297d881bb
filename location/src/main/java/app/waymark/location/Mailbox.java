package app.waymark.location;

import java.util.ArrayDeque;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One client's queue of calls, which keeps its slowness and its exceptions away from everyone else. */
final class Mailbox {
    /** More than a day of fixes at one a second; past it, a stuck client would exhaust the others' memory. */
    static final int CAPACITY = 100_000;

    private final LocationListener listener;
    private final Executor executor;
    private final Consumer<Throwable> errors;
    private final ArrayDeque<Consumer<LocationListener>> calls = new ArrayDeque<>();
    private boolean draining;
    private long missed;

    Mailbox(LocationListener listener, Executor executor, Consumer<Throwable> errors) {
        this.listener = listener;
        this.executor = executor;
        this.errors = errors;
    }

    synchronized void postFixes(int count, Consumer<LocationListener> call) {
        if (calls.size() >= CAPACITY) {
            missed += count;
        } else {
            post(call);
        }
    }

    synchronized void post(Consumer<LocationListener> call) {
        reportMissed();
        calls.add(call);
    }

    /** Has the queued calls made. The engine's lock must not be held, since the executor may run them right here. */
    void dispatch() {
        synchronized (this) {
            if (draining || calls.isEmpty()) {
                return;
            }
            draining = true;
        }
        try {
            executor.execute(this::drain);
        } catch (RuntimeException rejected) {
            synchronized (this) {
                draining = false;
            }
            errors.accept(rejected);
        }
    }

    private void drain() {
        for (Consumer<LocationListener> call = take(); call != null; call = take()) {
            try {
                call.accept(listener);
            } catch (Throwable thrown) {
                errors.accept(thrown);
            }
        }
    }

    private synchronized @Nullable Consumer<LocationListener> take() {
        if (calls.isEmpty()) {
            reportMissed();
        }
        draining = !calls.isEmpty();
        return calls.poll();
    }

    private void reportMissed() {
        if (missed > 0) {
            long count = missed;
            missed = 0;
            calls.add(client -> client.onOverrun(count));
        }
    }
}
