package app.waymark.location.nmea;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.waymark.geodesy.Geodesy;
import app.waymark.geodesy.Position;
import app.waymark.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NmeaTest {
    private static final String GGA = "GPGGA,120000.00,5647.8100,N,00500.2100,W,1,09,0.8,1345.0,M,52.5,M,,";
    private static final String RMC = "GPRMC,120000.00,A,5647.8100,N,00500.2100,W,2.0,90.5,010624,,,A";

    private NmeaParser parser = new NmeaParser();

    private static String checked(String... bodies) {
        StringBuilder text = new StringBuilder();
        for (String body : bodies) {
            text.append("$%s*%02X\r\n".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b)));
        }
        return text.toString();
    }

    private List<NmeaEpoch> parse(String text) {
        parser = new NmeaParser();
        List<NmeaEpoch> epochs = new ArrayList<>();
        text.chars().forEach(c -> epochs.add(parser.accept((char) c)));
        epochs.add(parser.finish());
        epochs.removeIf(Objects::isNull);
        return epochs;
    }

    @Test
    void gathersTheSentencesOfOneMoment() {
        assertThat(parse(checked(GGA, "GPGSV,1,1,00", RMC, "GNGST,120000.00,1,,,,3.0,4.0,9")))
                .containsExactly(NmeaEpoch.at(Position.of(56.7968333333, -5.0035))
                        .time(Instant.parse("2024-06-01T12:00:00Z"))
                        .altitude(1345.0)
                        .geoidSeparation(52.5)
                        .speed(1.029)
                        .bearing(90.5)
                        .satellites(9)
                        .hdop(0.8)
                        .accuracy(5.0)
                        .build());
    }

    @Test
    void twoTalkersAndAWholeSecondAreStillOneEpoch() {
        String fractional = GGA.replace("120000.00", "120000.40");
        assertThat(parse(checked(fractional, fractional.replace("GP", "GN"), "GPGLL,5647.81,N,00500.21,W,120000,A")))
                .hasSize(1);
    }

    @Test
    void countsDamageAndNamesItsLine() {
        String broken = checked(GGA).replace("5647", "5648");
        String impossible = checked(GGA.replace("5647", "5667"));
        assertThat(parse(checked(RMC) + broken + impossible + "$GPRMC,120001.00,A,56"))
                .hasSize(1);
        assertThat(parser.damagedSentences()).isEqualTo(2);
        assertThat(parser.firstDamagedLine()).isEqualTo(2);
        assertThat(parser.isCutOff()).isTrue();
    }

    @Test
    void aChecksumIsOptionalUntilOneIsSeen() {
        assertThat(parse("$" + GGA + "\n")).hasSize(1);
        assertThat(parse(checked(GGA) + "$" + GGA.replace("120000", "120001") + "\n"))
                .hasSize(1);
        assertThat(parser.damagedSentences()).isEqualTo(1);
    }

    @Test
    void aVoidFixIsNoPosition() {
        assertThat(parse(checked(GGA.replace("W,1,", "W,0,"), RMC.replace(",A,", ",V,"))))
                .isEmpty();
        assertThat(parser.voidEpochs()).isEqualTo(1);
    }

    @Test
    void carriesTheDateOverMidnightBothWays() {
        List<NmeaEpoch> epochs = parse(checked(
                GGA.replace("120000", "235959"),
                GGA.replace("120000", "000000"),
                "GPZDA,000000.00,01,01,2025,,",
                GGA.replace("120000", "000001")));
        assertThat(epochs).extracting(NmeaEpoch::day).containsExactly(0, 1, 1);
        assertThat(epochs.get(0).date()).isNull();
        assertThat(parser.firstDate()).isEqualTo(LocalDate.of(2024, 12, 31));
        assertThat(epochs.get(2).time()).isEqualTo("2025-01-01T00:00:01Z");
    }

    @Test
    void knowsWhenNoMoreSentencesAreAwaited() {
        checked(GGA, RMC, GGA.replace("120000", "120001")).chars().forEach(c -> parser.accept((char) c));
        assertThat(parser.isEpochComplete()).isFalse();
        checked(RMC.replace("120000", "120001")).chars().forEach(c -> parser.accept((char) c));
        assertThat(parser.isEpochComplete()).isTrue();
        assertThat(parser.flush().time()).isEqualTo("2024-06-01T12:00:01Z");
        assertThat(parser.finish()).isNull();
    }

    @Test
    void readsBackWhatItWrites() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            NmeaEpoch written = NmeaEpoch.at(Position.of(random.nextDouble(-90, 90), random.nextDouble(-180, 180)))
                    .time(i % 9 == 0 ? null : Instant.ofEpochMilli(random.nextLong(-3L << 40, 4L << 40)))
                    .altitude(i % 2 == 0 ? null : random.nextInt(90_000) / 10.0)
                    .speed(i % 3 == 0 ? null : random.nextInt(900) / 10.0)
                    .accuracy(i % 5 == 0 ? null : random.nextInt(1, 900) / 10.0)
                    .simulated(i % 7 == 0)
                    .build();
            List<NmeaEpoch> read = parse(NmeaWriter.write(written).repeat(2));
            assertThat(read).hasSize(2);
            assertThat(read.get(1))
                    .usingRecursiveComparison()
                    .ignoringFields("position")
                    .isEqualTo(written);
            assertThat(Geodesy.distance(read.get(1).position(), written.position()))
                    .isLessThan(0.002);
        }
    }

    @Test
    void readsRealReceivers() throws IOException {
        for (List<String> row : SharedData.rows("tracks/expected.tsv", "\t")) {
            if (row.get(0).startsWith("nmea")) {
                byte[] bytes = Files.readAllBytes(SharedData.path("tracks/" + row.get(0)));
                List<NmeaEpoch> epochs = parse(new String(bytes, bytes[0] == -1 ? UTF_16 : ISO_8859_1));
                double length = 0;
                for (int i = 1; i < epochs.size(); i++) {
                    length += Geodesy.distance(
                            epochs.get(i - 1).position(), epochs.get(i).position());
                }
                assertThat(epochs).as(row.get(0)).hasSize(Integer.parseInt(row.get(1)));
                assertThat(length).as(row.get(0)).isCloseTo(Double.parseDouble(row.get(2)), within(0.1));
                assertThat(epochs.get(epochs.size() - 1).time()).as(row.get(0)).isEqualTo(row.get(4));
            }
        }
    }
}
