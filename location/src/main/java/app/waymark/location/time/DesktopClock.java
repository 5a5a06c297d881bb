package app.waymark.location.time;

import app.waymark.location.internal.Nanos;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.function.LongSupplier;

/**
 * A monotonic clock that counts sleep, which {@link System#nanoTime} does not on Linux or macOS.
 *
 * <p>A sleep shows as the wall clock leaping ahead of the running time. So does setting the clock forward; where the
 * system reports its time since boot, that tells the two apart, and elsewhere the leap is taken for sleep.
 */
final class DesktopClock implements Clock {
    static final DesktopClock INSTANCE =
            new DesktopClock(System::nanoTime, System::currentTimeMillis, DesktopClock::nanosSinceBoot);

    private final LongSupplier running;
    private final LongSupplier wallMillis;
    private final LongSupplier sinceBoot;
    private final long bootAtStart;
    private long lastRunning;
    private long lastWall;
    private long elapsed;

    /** The last supplier gives a negative number where the time since boot is not known. */
    DesktopClock(LongSupplier running, LongSupplier wallMillis, LongSupplier sinceBoot) {
        this.running = running;
        this.wallMillis = wallMillis;
        this.sinceBoot = sinceBoot;
        bootAtStart = sinceBoot.getAsLong();
        lastRunning = running.getAsLong();
        lastWall = wallMillis.getAsLong();
    }

    @Override
    public Instant now() {
        return Instant.ofEpochMilli(wallMillis.getAsLong());
    }

    @Override
    public synchronized long elapsedNanos() {
        long nowRunning = running.getAsLong();
        long nowWall = wallMillis.getAsLong();
        long ran = nowRunning - lastRunning;
        long leap = (nowWall - lastWall) * Nanos.MILLISECOND - ran;
        lastRunning = nowRunning;
        lastWall = nowWall;
        elapsed += ran;
        if (leap > Nanos.SECOND) {
            elapsed = bootAtStart < 0 ? elapsed + leap : Math.max(elapsed, sinceBoot.getAsLong() - bootAtStart);
        }
        return elapsed;
    }

    private static long nanosSinceBoot() {
        try (BufferedReader in = new BufferedReader(
                new InputStreamReader(new FileInputStream("/proc/uptime"), StandardCharsets.US_ASCII))) {
            String line = in.readLine();
            return line == null ? -1 : (long) (Double.parseDouble(line.split(" ", -1)[0]) * Nanos.SECOND);
        } catch (IOException | NumberFormatException notLinux) {
            return -1;
        }
    }
}
