package app.waymark.location.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TimeTest {
    private static final long HOUR = 3_600_000_000_000L;

    private long wallMillis;
    private long sinceBoot;

    @Test
    void theDesktopClockCountsSleepButNotASetClock() {
        Clock clock = new DesktopClock(() -> 0, () -> wallMillis, () -> sinceBoot);
        wallMillis += 3_600_000;
        assertThat(clock.elapsedNanos()).isZero();
        wallMillis += 3_600_000;
        sinceBoot += HOUR;
        assertThat(clock.elapsedNanos()).isEqualTo(HOUR);
        wallMillis = 0;
        assertThat(clock.elapsedNanos()).isEqualTo(HOUR);
    }

    @Test
    void theThreadedSchedulerRunsWhatIsDueAndNotWhatIsCancelled() throws InterruptedException {
        BlockingQueue<String> ran = new LinkedBlockingQueue<>();
        long[] now = {0};
        Clock clock = new DesktopClock(() -> now[0], () -> 0, () -> -1);
        Scheduler scheduler = Scheduler.threaded(clock);
        scheduler.at(1, () -> ran.add("cancelled")).cancel();
        scheduler.at(2, () -> ran.add("due"));
        now[0] = 2;
        assertThat(ran.poll(30, TimeUnit.SECONDS)).isEqualTo("due");
    }
}
