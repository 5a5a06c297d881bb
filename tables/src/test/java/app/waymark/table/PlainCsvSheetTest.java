package app.waymark.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlainCsvSheetTest {
    private static final String[] PIECES = {
        ";", ";", ";", "46,5", "Müller", "北緯", " ", "\t", "x", "\n", "\r\n", "#", "'"
    };

    @TempDir
    Path directory;

    @Test
    void givesTheRowsOfTheGeneralReader() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            boolean marked = random.nextBoolean();
            StringBuilder text = new StringBuilder(marked ? "\uFEFF" : "");
            for (int i = random.nextInt(round % 30 == 0 ? 150_000 : 30); i > 0; i--) {
                text.append(PIECES[random.nextInt(PIECES.length)]);
            }
            CsvSheet general = sheet(Files.writeString(directory.resolve("t.csv"), text), marked);

            assertThat(rows(new PlainCsvSheet(general))).as("round %d", round).isEqualTo(rows(general));
        }
    }

    @Test
    void givesUpOnQuotesOtherEncodingsOtherLineEndsAndHugeRows() throws IOException {
        for (String odd :
                List.of("\"a;b\"", "M\u00fcller", "a\rb", "x".repeat(70_000), ";".repeat(Sheet.MOST_COLUMNS))) {
            Path file = Files.writeString(directory.resolve("t.csv"), "1;2\n".repeat(20_000) + odd, ISO_8859_1);

            assertThatThrownBy(() -> rows(new PlainCsvSheet(sheet(file, false))))
                    .isInstanceOf(PlainCsvSheet.NotPlain.class);
        }
    }

    private static CsvSheet sheet(Path file, boolean marked) {
        return new CsvSheet(file, new Dialect(';', Encoding.UTF_8, marked, "\n"), true, false);
    }

    /** Every third row is skimmed. */
    private static List<String> rows(Sheet sheet) throws IOException {
        List<String> rows = new ArrayList<>();
        sheet.read(new Sheet.Visitor() {
            @Override
            public void visit(Row row, double progress) {
                assertThat(row.joinedBy(';')).isIn(null, String.join(";", row.cells));
                rows.add(row.number + " " + row.cells.length + Arrays.toString(row.cells));
            }

            @Override
            public boolean wantsNext() {
                return rows.size() % 3 != 2;
            }

            @Override
            public void skim(long number, int width) {
                rows.add(number + " " + width);
            }
        });
        return rows;
    }
}
