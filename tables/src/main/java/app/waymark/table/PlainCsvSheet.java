package app.waymark.table;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;

/**
 * A UTF-8 file with no quotes, read straight from its bytes. It gives the rows that its {@link CsvSheet} would, but
 * faster, and gives up on anything else.
 */
record PlainCsvSheet(CsvSheet general) implements Sheet {
    private static final int BLOCK = 1 << 16;

    /** The file needs the general reader. */
    static final class NotPlain extends IOException {}

    @Override
    public List<String> description() {
        return general.description();
    }

    @Override
    public Dialect dialect() {
        return general.dialect();
    }

    @Override
    public void read(Visitor visitor) throws IOException {
        char separator = dialect().separator();
        if (dialect().encoding() != Encoding.UTF_8 || separator == ' ' || separator >= 0x80) {
            throw new NotPlain();
        }
        double size = Math.max(1, Files.size(general.file()));
        Lines lines = new Lines(separator, visitor);
        byte[] block = lines.block;
        try (InputStream in = new FileInputStream(general.file().toFile())) {
            in.skipNBytes(dialect().marked() ? 3 : 0);
            long done = 0;
            for (int kept = 0; ; ) {
                int end = kept + in.readNBytes(block, kept, BLOCK - kept);
                boolean last = end < BLOCK;
                if (last && end > 0 && block[end - 1] != '\n') {
                    block[end++] = '\n';
                }
                int whole = end;
                while (whole > 0 && block[whole - 1] != '\n') {
                    whole--;
                }
                done += whole;
                for (int at = 0; at < whole; ) {
                    at = lines.next(at, (double) done / size);
                }
                if (last) {
                    return;
                } else if (whole == 0) {
                    throw new NotPlain();
                }
                kept = end - whole;
                System.arraycopy(block, whole, block, 0, kept);
            }
        }
    }

    /** Cuts the whole lines of a block into cells. */
    private static final class Lines {
        final byte[] block = new byte[BLOCK];

        /** Cell i lies between the bytes at {@code edges[i]} and {@code edges[i + 1]}. */
        private final int[] edges = new int[MOST_COLUMNS + 1];

        private final CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        private final boolean[] stops = new boolean[256];
        private final char separator;
        private final Visitor visitor;
        private long number;

        Lines(char separator, Visitor visitor) {
            this.separator = separator;
            Arrays.fill(stops, 0x80, 0x100, true);
            stops['\n'] = true;
            stops['\r'] = true;
            stops['"'] = true;
            stops[separator] = true;
            this.visitor = visitor;
        }

        /** Hands over the line that starts here, and returns where the next starts. */
        int next(int start, double progress) throws IOException {
            int count = 0;
            boolean ascii = true;
            int at = nextStop(start);
            edges[0] = start - 1;
            for (byte b; (b = block[at]) != '\n' && b != '\r'; at = nextStop(at + 1)) {
                if (b < 0) {
                    ascii = false;
                } else if (b == '"' || count == MOST_COLUMNS - 1) {
                    throw new NotPlain();
                } else {
                    edges[++count] = at;
                }
            }
            if (at > start) {
                edges[++count] = at;
            }
            if (block[at] == '\r' && block[++at] != '\n') {
                throw new NotPlain();
            } else if (!ascii) {
                checkEncoding(start, at);
            }
            deliver(count, progress);
            return at + 1;
        }

        /** Finds the next byte that is a separator, a line end, a quote or beyond ASCII. */
        private int nextStop(int from) {
            int at = from;
            while (!stops[block[at] & 0xff]) {
                at++;
            }
            return at;
        }

        private void checkEncoding(int start, int end) throws NotPlain {
            try {
                strict.decode(ByteBuffer.wrap(block, start, end - start));
            } catch (CharacterCodingException e) {
                throw new NotPlain();
            }
        }

        private void deliver(int count, double progress) throws IOException {
            number++;
            if (visitor.wantsNext()) {
                String[] cells = new String[count];
                for (int i = 0; i < count; i++) {
                    cells[i] = text(i, i + 1);
                }
                visitor.visit(Row.plain(number, cells, text(0, count), separator), progress);
                return;
            }
            int width = count;
            while (width > 0 && isBlank(width - 1)) {
                width--;
            }
            visitor.skim(number, width);
        }

        private boolean isBlank(int index) {
            int start = edges[index] + 1;
            return start == edges[index + 1]
                    || (block[start] <= ' ' && text(index, index + 1).isBlank());
        }

        /** Returns some cells, with the separators between them. */
        private String text(int from, int to) {
            return new String(block, edges[from] + 1, Math.max(0, edges[to] - edges[from] - 1), StandardCharsets.UTF_8);
        }
    }
}
