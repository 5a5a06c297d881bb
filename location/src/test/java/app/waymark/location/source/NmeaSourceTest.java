package app.waymark.location.source;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import app.waymark.geodesy.Position;
import app.waymark.location.Altitude;
import app.waymark.location.Fix;
import app.waymark.location.nmea.NmeaEpoch;
import app.waymark.location.nmea.NmeaWriter;
import app.waymark.location.time.Clock;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class NmeaSourceTest {
    private static final Instant START = Instant.parse("2024-06-01T12:00:00Z");

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    static String walk(Instant start, int count, int millisApart) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(NmeaWriter.write(NmeaEpoch.at(Position.of(56.8 + i * 1e-5, -5.1))
                    .time(start.plusMillis((long) i * millisApart))
                    .altitude(120.0)
                    .geoidSeparation(52.0)
                    .speed(1.1)
                    .bearing(0.0)
                    .satellites(9)
                    .hdop(0.9)
                    .build()));
        }
        return text.toString();
    }

    private Collector listen(InputStream in) {
        return new Collector(new NmeaSource(() -> in, Clock.system(), warnings::add));
    }

    private List<Object> read(byte[] bytes) throws InterruptedException {
        try (Collector client = listen(new ByteArrayInputStream(bytes))) {
            return client.untilEnd();
        }
    }

    @Test
    void aFileIsThinnedByItsOwnTimesNotByHowFastItIsRead() throws InterruptedException {
        assertThat(read(walk(START, 500, 200).getBytes(UTF_16))).hasSize(100);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLiveFixComesWithoutWaitingForTheNext() throws Exception {
        try (PipedOutputStream line = new PipedOutputStream();
                Collector client = listen(new PipedInputStream(line))) {
            line.write(walk(START, 1, 1000).getBytes(US_ASCII));
            line.flush();
            Fix fix = client.nextFix();
            assertThat(fix.time()).isEqualTo(START);
            assertThat(fix.altitude()).hasValue(Altitude.seaLevel(120));
            assertThat(fix.speed()).hasValue(1.1);
            assertThat(fix.satellites()).hasValue(9);
            assertThat(fix.accuracy()).isEmpty();
        }
    }

    @Test
    void aReceiverThatMissedTheRolloverIsCorrected() throws InterruptedException {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        Fix fix = (Fix) read(walk(now.minus(Duration.ofDays(7168)), 1, 1000).getBytes(US_ASCII))
                .get(0);
        assertThat(fix.time()).isEqualTo(now);
    }

    @Test
    void saysWhatItSkippedAndWhatIsNoNmea() throws InterruptedException {
        String text = walk(START, 3, 1000).replace("GGA,120001", "GGA,120009");
        assertThat(read(text.getBytes(US_ASCII))).hasSize(3);
        assertThat(warnings).containsExactly("line 3: skipped a damaged sentence");
        assertThat(read("hello\n".getBytes(US_ASCII))).containsExactly("found no NMEA sentence");
    }
}
