package app.waymark.location.fusion;

import app.waymark.location.fusion.Scenario.Score;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints the table of {@code benchmarks/fusion}. The argument is a directory of fix logs with their truth. */
final class FusionBenchmark {
    private FusionBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println(
                "| Log | Raw RMS | Classic rule | Waymark | Waymark / raw | Answered | Truth within accuracy |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        Path directory = Path.of(arguments[0]);
        if (Files.isDirectory(directory)) {
            try (Stream<Path> files = Files.list(directory)) {
                for (Path file : files.sorted().toList()) {
                    String name = file.getFileName().toString().replace(".truth.csv", "");
                    if (file.toString().endsWith(".truth.csv")) {
                        print(name, Scenario.read(directory, name));
                    }
                }
            }
        }
        print("simulated walk", Scenario.walk(1, Scenario.GLEN, true));
        print("simulated walk, no speed or bearing", Scenario.walk(1, Scenario.GLEN, false));
    }

    private static void print(String name, Scenario scenario) {
        Score ours = scenario.score(Fusion.standard());
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f m | %.2f m | %.2f m | %.2f | %.0f%% | %.0f%% |%n",
                name,
                scenario.raw().rms(),
                scenario.score(Fusion.classic()).rms(),
                ours.rms(),
                ours.rms() / scenario.raw().rms(),
                100 * ours.answered(),
                100 * ours.covered());
    }
}
