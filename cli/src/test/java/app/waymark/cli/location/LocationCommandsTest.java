package app.waymark.cli.location;

import static app.waymark.cli.Cli.waymark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.waymark.cli.Cli;
import app.waymark.testing.Peer;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class LocationCommandsTest {
    private static final String ROUTE =
            "<gpx><rte><rtept lat='0' lon='0'><ele>9</ele></rtept><rtept lat='0' lon='0.001'><ele>9</ele></rtept></rte></gpx>";

    @TempDir
    Path directory;

    private Path log;

    @BeforeEach
    void write() throws IOException {
        log = Logs.walk(directory.resolve("walk.csv"), 1300);
    }

    private static Object[] with(String options, Object... first) {
        return Stream.concat(Stream.of(first), Stream.of(options.split(" "))).toArray();
    }

    private static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    @Test
    void fuseDropsTheSpikeAndChangesNothingElse() throws IOException {
        assertThat(waymark("fuse", log).lines())
                .isEqualTo(Files.readAllLines(log).stream()
                        .filter(line -> !line.contains("-5.09"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "--unfused, 1300", "--fusion classic, 1300", "--interval 1m, 22", "--interval 7s --fastest 7s, 186",
                "--count 3, 3",
        "--expire 5s, 5", "--expire -1s, 0", "--min-distance 500m, 3", "--coarse, 3", "--max-wait 7m, 1299",
        "--priority passive, 1299", "--priority passive --interval 1h, 3", "--priority low, 1299", "--interval 0, 1299"
    })
    void fuseServesTheRequestByTheLogsClock(String options, int fixes) {
        Cli.Result result = waymark(with(options, "fuse", log));
        assertThat(result.lines()).hasSize(1 + fixes);
        assertThat(result.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "--source nmea:- --count 0, at least 1",
        "--source nmea:- --interval -1s, negative",
        "--source nmea:- --priority best, balanced",
        "--source radio, replay:FILE",
        "--source gpsd:127.0.0.1:0, 65535",
        "--source replay:x --rate 0, above 0",
        "--source nmea:- --rate 2, own pace"
    })
    void aWrongCallIsExplained(String options, String hint) {
        Cli.Result result = waymark(with(options, "locate"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(hint);
    }

    @Test
    void aProvidersNameCannotBecomeAFormula() {
        String text = FixText.HEADER + "\n2024-06-01T12:00:00Z,\"=1,2\",1,2,3,,,\n";
        assertThat(new Cli().input(text).run("fuse", "-").lines()).endsWith("2024-06-01T12:00:00Z,\"'=1,2\",1,2,3,,,");
    }

    @Test
    void locateGivesOneFixOrFollows() {
        assertThat(waymark("locate", "--source", "replay:" + log).out())
                .isEqualTo(
                        "2024-06-01T12:00:00Z  56.800000, -5.100000  ±5 m  gps  120 m above sea level  4.0 km/h  0°\n");
        List<JsonObject> fixes = waymark("locate", "--source", "replay:" + log, "--rate", "max", "--follow", "--json")
                .objects();
        assertThat(fixes).hasSize(1299);
        assertThat(fixes.get(0).keySet()).contains(FixText.HEADER.split(",", -1));
    }

    @Test
    void locateFailsWithTheSourcesName() throws IOException {
        assertThat(waymark("locate", "--source", "nmea:" + log).err()).endsWith("walk.csv: found no NMEA sentence\n");
        assertThat(waymark("locate", "--source", "nmea:absent").err()).contains("absent: no such file");
        String nobody = "gpsd:127.0.0.1:" + freePort();
        assertThat(waymark("locate", "--source", nobody))
                .matches(run -> run.status() == 1 && run.err().contains("no connection to gpsd"));
        assertThat(waymark("locate", "--source", nobody, "--follow", "--expire", "200ms")
                        .err())
                .contains("no fix came in time");
    }

    @Test
    void aWalkedRouteComesBackThroughAPipe() {
        String nmea = new Cli()
                .input(ROUTE)
                .run("walk", "-", "--speed", "36km/h", "--rate", "max")
                .out();
        List<JsonObject> fixes = new Cli()
                .input(nmea)
                .run("locate", "--source", "nmea:-", "--follow", "--json")
                .objects();
        assertThat(fixes).hasSize(13);
        assertThat(fixes.get(5).get("lon").getAsDouble()).isCloseTo(50 / 111_319.49, within(1e-7));
        assertThat(fixes.get(5).get("speed").getAsDouble()).isEqualTo(10);
    }

    @Test
    void gpsdAcceptsAWalk() throws Exception {
        Peer.require("gpsfake");
        Path nmea = Files.writeString(
                directory.resolve("walk.nmea"),
                new Cli()
                        .input(ROUTE)
                        .run("walk", "-", "--speed", "0.2m/s", "--rate", "max")
                        .out());
        int port = freePort();
        ProcessBuilder command = new ProcessBuilder("gpsfake", "-q", "-c", "0.02", "-P", "" + port, nmea.toString());
        command.environment().put("TMPDIR", directory.toString());
        Process gpsfake = command.redirectErrorStream(true)
                .redirectOutput(directory.resolve("out").toFile())
                .start();
        try {
            assertThat(waymark("locate", "--source", "gpsd:127.0.0.1:" + port, "--follow", "--count", "5", "--json")
                            .objects())
                    .hasSize(5)
                    .allSatisfy(fix -> assertThat(fix.get("lon").getAsDouble()).isBetween(0.0, 0.001));
        } finally {
            List<ProcessHandle> daemons = gpsfake.descendants().toList();
            gpsfake.destroyForcibly().waitFor();
            daemons.forEach(ProcessHandle::destroy);
        }
    }
}
