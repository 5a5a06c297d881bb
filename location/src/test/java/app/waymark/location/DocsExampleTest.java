package app.waymark.location;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.waymark.testing.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocsExampleTest {
    @ParameterizedTest
    @ValueSource(strings = {"docs/location.md", "docs/install.md"})
    void theManualsExampleCompilesAndPrintsWhatItShows(String page, @TempDir Path directory) throws Exception {
        Matcher blocks = Pattern.compile("```java\n(.*?)```.*?```text\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(SharedData.root().resolve(page)));
        assertThat(blocks.find()).isTrue();
        Path source = Files.writeString(directory.resolve("Example.java"), blocks.group(1));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process run = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
                .isEqualToNormalizingNewlines(blocks.group(2));
        assertThat(run.waitFor()).isZero();
    }
}
