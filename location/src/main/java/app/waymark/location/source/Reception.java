package app.waymark.location.source;

import app.waymark.location.LocationSource;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One run of a source that reads on a thread of its own, and the stream that must be closed to stop it. */
final class Reception {
    /** What the thread does. Returning ends the source, and throwing fails it. */
    interface Work {
        void run(Reception reception) throws IOException, InterruptedException;
    }

    private final Thread thread;
    private @Nullable Closeable open;
    private volatile boolean stopped;

    Reception(String name, LocationSource.Sink sink, Work work) {
        thread = new Thread(
                () -> {
                    try {
                        work.run(this);
                        sink.ended();
                    } catch (IOException | InterruptedException | RuntimeException e) {
                        sink.failed(e);
                    }
                },
                "waymark-" + name);
        thread.setDaemon(true);
    }

    Reception start() {
        thread.start();
        return this;
    }

    boolean isStopped() {
        return stopped;
    }

    /** Returns the stream, having noted it as the one to close. */
    synchronized <T extends Closeable> T using(T stream) throws IOException {
        open = stream;
        if (stopped) {
            stream.close();
        }
        return stream;
    }

    /** Waits, unless stopped. The thread is never interrupted, since it may be inside a client's listener. */
    synchronized void pause(long millis) throws InterruptedException {
        long end = System.nanoTime() + millis * 1_000_000;
        for (long left = millis; left > 0 && !stopped; left = (end - System.nanoTime()) / 1_000_000) {
            wait(left);
        }
    }

    synchronized void stop() {
        stopped = true;
        notifyAll();
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException alreadyBroken) {
            // Nothing more is wanted from it.
        }
    }
}
