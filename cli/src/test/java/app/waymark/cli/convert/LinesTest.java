package app.waymark.cli.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.waymark.cli.Cli;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class LinesTest {
    @Test
    void aBadLineLeavesAGapAndTheRestIsConverted() {
        Cli.Result result = new Cli()
                .input("1.5 2.5\nnonsense\n41.2 - 8.5\n\n3.5 4.5")
                .run("convert", "--lines", "--to", "geo", "--precision", "1");

        assertThat(result.lines()).containsExactly("geo:1.5,2.5", "", "", "", "geo:3.5,4.5");
        assertThat(result.err().lines()).hasSize(2).first().isEqualTo("waymark: line 2: no position found");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void manyLinesKeepTheirOrderAndTheirNumbers() {
        List<String> lines = IntStream.range(0, 60_000)
                .mapToObj(i -> i == 54_320 ? "" : "1." + (100_000 + i) + ", 2.000000")
                .toList();
        String input = lines.stream().map(line -> line.isEmpty() ? "x" : line).collect(Collectors.joining("\r\n"));

        Cli.Result result = new Cli().input(input).run("convert", "--lines", "--to", "dd");

        assertThat(result.lines()).isEqualTo(lines);
        assertThat(result.err()).startsWith("waymark: line 54321: ");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void everyUsualEncodingAndLineEndReadsAlikeEvenAByteAtATime(String encoding, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + "1°30’N 2°30’E\r\n–3.5000, 4.5000\r5.5000 6.5000\n")
                .getBytes(Charset.forName(encoding));
        for (String command : List.of("convert --lines --json", "find --json")) {
            FilterInputStream trickle = new FilterInputStream(new ByteArrayInputStream(bytes)) {
                @Override
                public int read(byte[] target, int offset, int length) throws IOException {
                    return super.read(target, offset, 1);
                }
            };

            Cli.Result result = new Cli().input(trickle).run((Object[]) command.split(" ", -1));

            assertThat(result.objects())
                    .extracting(object -> object.get("lat").getAsDouble())
                    .containsExactly(1.5, -3.5, 5.5);
        }
    }

    @Test
    void aHugeLineIsRefusedWithoutBeingHeld(@TempDir Path directory) throws Exception {
        Path out = directory.resolve("out");
        Process process = Cli.process(List.of("-Xmx16m"), "convert", "--lines", "--json")
                .redirectOutput(out.toFile())
                .start();
        try (OutputStream in = process.getOutputStream()) {
            byte[] megabyte = "1 ".repeat(1 << 19).getBytes(UTF_8);
            for (int i = 0; i < 40; i++) {
                in.write(megabyte);
            }
            in.write("\r\n1.5 2.5\n".getBytes(UTF_8));
        }

        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(Files.readAllLines(out))
                .satisfiesExactly(
                        line -> assertThat(line).contains("longer than 64 KB"),
                        line -> assertThat(line).contains("\"lat\":1.5"));
    }

    @Test
    void aSlowPipeIsAnsweredLineByLineAndAClosedOneEndsTheRunQuietly() throws Exception {
        Process process = Cli.process(List.of(), "convert", "--lines", "--to", "maidenhead")
                .start();
        try (Writer in = process.outputWriter(UTF_8)) {
            try (BufferedReader out = process.inputReader(UTF_8)) {
                in.append("40.689167, -74.044444\n").flush();
                assertThat(out.readLine()).isEqualTo("FN20xq");
            }
            in.append("1.5 2.5\n").flush();

            assertThat(process.waitFor()).isZero();
            assertThat(process.getErrorStream()).isEmpty();
        } finally {
            process.destroyForcibly();
        }
    }
}
