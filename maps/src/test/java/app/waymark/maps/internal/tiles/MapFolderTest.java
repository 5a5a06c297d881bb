package app.waymark.maps.internal.tiles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.waymark.maps.internal.tiles.OfflineMap.Fault;
import app.waymark.testing.SharedData;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFolderTest {
    @TempDir
    File directory;

    @Test
    void aMapIsAddedUnderAPlainNameAndSurvivesAFailedReplacement() throws IOException {
        byte[] map = Files.readAllBytes(SharedData.path("maps/monaco.map"));
        MapFolder folder = new MapFolder(directory);

        File added = folder.add("../Monaco/2024.MAP", new ByteArrayInputStream(map), bytes -> {});
        refuses("Monaco 2024", Arrays.copyOf(map, 100_000), Fault.INCOMPLETE);

        assertThat(added).hasParent(directory).hasBinaryContent(map);
        assertThat(folder.list()).hasSize(1);
        folder.remove(folder.list().get(0));
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void whatIsNoMapIsRefusedWithTheReason() {
        refuses("a", "PK\3\4".getBytes(UTF_8), Fault.ZIPPED);
        refuses("a", new byte[0], Fault.NOT_A_MAP);
        refuses("a", ("mapsforge binary OSM" + "\0".repeat(200)).getBytes(UTF_8), Fault.DAMAGED);
        assertThat(directory).isEmptyDirectory();
    }

    private void refuses(String name, byte[] content, Fault fault) {
        assertThatThrownBy(() -> new MapFolder(directory).add(name, new ByteArrayInputStream(content), bytes -> {}))
                .isInstanceOfSatisfying(
                        OfflineMap.UnusableException.class,
                        e -> assertThat(e.fault()).isEqualTo(fault));
    }
}
