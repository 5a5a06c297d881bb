package app.waymark.android.mock;

import app.waymark.location.Fix;
import app.waymark.trips.replay.Walk;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The fixes of a walk, read from the store on a thread of their own and a few ahead of whoever takes them. */
final class Feed implements AutoCloseable {
    private final BlockingQueue<Fix> ahead = new ArrayBlockingQueue<>(16);
    private volatile boolean closed;
    private volatile boolean read;
    private volatile String failure = "";

    Feed(Callable<Walk> walk) {
        Thread reader = new Thread(() -> read(walk), "waymark-mock");
        reader.setDaemon(true);
        reader.start();
    }

    /** Returns the next fix, or null if there is none yet or none left. */
    @Nullable
    Fix poll() {
        return ahead.poll();
    }

    boolean isOver() {
        return read && ahead.isEmpty();
    }

    /** Returns why the walk ended early, or the empty string. */
    String failure() {
        return failure;
    }

    @Override
    public void close() {
        closed = true;
        // Making room wakes the reader. An interrupt would close the file channels of a read in progress.
        ahead.clear();
    }

    private void read(Callable<Walk> walk) {
        try {
            walk.call().sendTo(this::put);
        } catch (Exception e) {
            failure = String.valueOf(e.getMessage());
        } finally {
            read = true;
        }
    }

    private void put(Fix fix) throws IOException {
        if (closed) {
            throw new IOException("the walk was stopped");
        }
        try {
            ahead.put(fix);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
