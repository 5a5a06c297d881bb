package app.waymark.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Runs the installed programs that tests compare Waymark with. */
public final class Peer {
    private Peer() {}

    /** Skips the test unless a program is on the path. */
    public static void require(String program) {
        assumeTrue(
                Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .anyMatch(directory -> new File(directory, program).canExecute()),
                () -> program + " is not installed");
    }

    /** Returns what a command prints for an input. Skips the test if it is not installed, and fails if it fails. */
    public static String run(String input, String... command) {
        require(command[0]);
        try {
            Path directory = Files.createTempDirectory("peer");
            Path in = Files.writeString(directory.resolve("in"), input);
            Path out = directory.resolve("out");
            Path err = directory.resolve("err");
            Process process = new ProcessBuilder(command)
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertTrue(process.waitFor(5, TimeUnit.MINUTES), command[0] + " did not end");
                assertEquals(0, process.exitValue(), command[0] + " failed: " + Files.readString(err));
                return Files.readString(out);
            } finally {
                process.destroyForcibly();
                for (Path file : new Path[] {in, out, err, directory}) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
