package app.waymark.project;

import static org.assertj.core.api.Assertions.assertThat;

import app.waymark.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/** A file in {@code api} that lists promises, one on each line. Recording adds lines and never takes one away. */
final class Baseline {
    private Baseline() {}

    static void check(String name, Collection<String> current) throws IOException {
        Path file = SharedData.root().resolve("api").resolve(name + ".txt");
        Set<String> promised = new TreeSet<>(Files.exists(file) ? Files.readAllLines(file) : Set.of());
        if (Boolean.getBoolean("waymark.record") && promised.addAll(current)) {
            Files.write(file, promised);
        }
        Set<String> broken = new TreeSet<>(promised);
        broken.removeAll(Set.copyOf(current));
        Set<String> added = new TreeSet<>(current);
        added.removeAll(promised);

        assertThat(broken).as("promised in api/%s.txt, and gone", name).isEmpty();
        assertThat(added)
                .as("new in %s: hide it, or promise it with scripts/gradle :cli:test -Precord", name)
                .isEmpty();
    }
}
