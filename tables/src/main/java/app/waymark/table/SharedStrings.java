package app.waymark.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workbook's table of strings. Those beyond the first 16 MB go to temporary files, so that memory stays bounded. */
final class SharedStrings implements Closeable {
    private static final long MOST_IN_MEMORY = 16 << 20;

    private final List<String> first = new ArrayList<>();
    private long memory;
    private @Nullable FileChannel texts;
    private @Nullable FileChannel ends;

    void add(String text) throws IOException {
        memory += 2L * text.length() + 48;
        if (memory <= MOST_IN_MEMORY) {
            first.add(text);
            return;
        } else if (texts == null || ends == null) {
            texts = temporary();
            ends = temporary();
            write(ends, ByteBuffer.allocate(Long.BYTES));
        }
        write(texts, ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
        write(ends, ByteBuffer.allocate(Long.BYTES).putLong(0, texts.position()));
    }

    /** Returns null if there is no such string. */
    @Nullable
    String get(long index) throws IOException {
        if (index >= 0 && index < first.size()) {
            return first.get((int) index);
        }
        ByteBuffer range = ByteBuffer.allocate(2 * Long.BYTES);
        if (index < 0
                || texts == null
                || ends == null
                || ends.read(range, (index - first.size()) * Long.BYTES) < range.capacity()) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) (range.getLong(Long.BYTES) - range.getLong(0)));
        while (bytes.hasRemaining() && texts.read(bytes, range.getLong(0) + bytes.position()) >= 0) {
            // A read may stop short.
        }
        return new String(bytes.array(), StandardCharsets.UTF_8);
    }

    private static void write(FileChannel file, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
    }

    private static FileChannel temporary() throws IOException {
        return FileChannel.open(
                Files.createTempFile("waymark", ".strings"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    @Override
    public void close() throws IOException {
        if (texts != null && ends != null) {
            texts.close();
            ends.close();
        }
    }
}
