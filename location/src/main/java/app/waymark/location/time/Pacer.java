package app.waymark.location.time;

import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;

/** Slows a playback to real time, or to a multiple of it, without drifting. */
public final class Pacer {
    private final double rate;
    private long start;
    private double played;

    /**
     * Starts a playback now.
     *
     * @param rate how many times as fast as real time; infinity for no waiting
     * @throws IllegalArgumentException if the rate is not above zero
     */
    public Pacer(double rate) {
        if (!(rate > 0)) {
            throw new IllegalArgumentException("the rate must be above 0, found " + rate);
        }
        this.rate = rate;
        start = System.nanoTime();
    }

    /**
     * Waits until so many more nanoseconds of the recording are due. Time lost to a stall is not made up in a burst.
     *
     * @throws InterruptedIOException if the thread is interrupted, even when there is no need to wait
     */
    public void pass(long nanos) throws InterruptedIOException {
        played += nanos / rate;
        long wait = (long) (played - (System.nanoTime() - start));
        if (wait < -TimeUnit.SECONDS.toNanos(2)) {
            start -= wait;
        }
        try {
            TimeUnit.NANOSECONDS.sleep(wait);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted");
        }
    }
}
