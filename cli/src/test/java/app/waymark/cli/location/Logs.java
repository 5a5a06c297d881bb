package app.waymark.cli.location;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** Makes fix logs for tests. */
public final class Logs {
    private Logs() {}

    /** Writes a walk north at 1.1 m/s, a fix a second from noon on 1 June 2024. The eleventh fix is a spike. */
    public static Path walk(Path file, int fixes) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(FixText.HEADER + "\n");
            for (int i = 0; i < fixes; i++) {
                out.write(Instant.ofEpochSecond(1_717_243_200L + i) + ",gps," + (5_680_000 + i) / 1e5
                        + (i == 10 ? ",-5.09" : ",-5.1") + ",5,120,1.1,0\n");
            }
        }
        return file;
    }
}
