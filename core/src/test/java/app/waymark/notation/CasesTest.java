package app.waymark.notation;

import static app.waymark.notation.Readings.READER;
import static app.waymark.notation.Readings.ambiguous;
import static app.waymark.notation.Readings.assertAt;
import static app.waymark.notation.Readings.refused;
import static java.lang.Double.parseDouble;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import app.waymark.testing.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CasesTest {
    record Case(String text, String expected) {}

    static List<Case> variations() throws IOException {
        List<Case> cases = new ArrayList<>();
        String expected = "";
        try (InputStream in = CasesTest.class.getResourceAsStream("variations.txt")) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                if (line.startsWith("= ")) {
                    expected = line.substring(2);
                } else if (!line.isBlank() && !line.startsWith("# ")) {
                    cases.add(new Case(line.replace("\\n", "\n").replace("\\t", "\t"), expected));
                }
            }
        }
        return cases;
    }

    private static void check(String text, String expected, double tolerance) {
        Reading reading = READER.read(text);
        switch (expected) {
            case "error" -> assertThat(refused(reading).message()).isNotBlank();
            case "ambiguous" -> assertThat(ambiguous(reading).candidates()).isNotEmpty();
            default ->
                assertAt(
                        reading,
                        parseDouble(expected.split(" ", -1)[0]),
                        parseDouble(expected.split(" ", -1)[1]),
                        tolerance);
        }
    }

    @TestFactory
    Stream<DynamicTest> theProjectsOwnVariationsAreRight() throws IOException {
        return variations().stream().map(one -> dynamicTest(one.text, () -> check(one.text, one.expected, 2e-5)));
    }

    @TestFactory
    Stream<DynamicTest> theSharedCasesAreRight() {
        return SharedData.rows("positions/cases.tsv", "\t").stream()
                .skip(1)
                .map(row -> dynamicTest(row.get(1), () -> {
                    boolean ok = row.get(2).equals("ok");
                    check(
                            row.get(1),
                            ok ? row.get(3) + " " + row.get(4) : row.get(2),
                            ok ? parseDouble(row.get(5)) : 0);
                }));
    }

    @Test
    void damagedTextNeverThrowsAndSpansStayInside() throws IOException {
        List<Case> cases = variations();
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String one = cases.get(random.nextInt(cases.size())).text;
            String other = cases.get(random.nextInt(cases.size())).text;
            String text = one.substring(0, random.nextInt(one.length() + 1))
                    + other.substring(random.nextInt(other.length() + 1));

            Reading reading = (i % 4 == 0 ? READER.near(Readings.awkward(random)) : READER).read(text);

            assertThat(reading.start()).as(text).isBetween(0, reading.end());
            assertThat(reading.end()).as(text).isLessThanOrEqualTo(text.length());
        }
    }
}
