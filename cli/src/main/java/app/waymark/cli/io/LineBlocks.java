package app.waymark.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into blocks of whole lines, each as soon as it has arrived. A line may end in LF, CR or both. */
final class LineBlocks {
    static final int LONGEST_LINE = 65_536;

    /** Stands for one line that is too long, and whose bytes were dropped as they came. */
    static final byte[] OVERLONG = {};

    private final InputStream in;
    private final byte[] buffer = new byte[LONGEST_LINE + 1];
    private int length;
    private boolean afterReturn;
    private boolean dropping;
    private boolean ended;

    LineBlocks(InputStream in) {
        this.in = in;
    }

    /** Returns the next block, or null at the end. */
    byte @Nullable [] next() throws IOException {
        for (int searched = 0; ; ) {
            if (afterReturn && length > 0) {
                afterReturn = false;
                drop(buffer[0] == '\n' ? 1 : 0);
            }
            int end = dropping ? firstLineEnd() : lastLineEnd(searched);
            if (end > 0 || ended) {
                return take(end > 0 ? end : length);
            } else if (dropping || length == buffer.length) {
                dropping = true;
                length = 0;
            }
            searched = length;
            int count = in.read(buffer, length, buffer.length - length);
            ended = count < 0;
            length += Math.max(0, count);
        }
    }

    private byte @Nullable [] take(int end) {
        byte[] block = dropping ? OVERLONG : end == 0 ? null : Arrays.copyOf(buffer, end);
        afterReturn = end > 0 && buffer[end - 1] == '\r';
        dropping = false;
        drop(end);
        return block;
    }

    private void drop(int count) {
        length -= count;
        System.arraycopy(buffer, count, buffer, 0, length);
    }

    private int firstLineEnd() {
        for (int i = 0; i < length; i++) {
            if (buffer[i] == '\n' || buffer[i] == '\r') {
                return i + 1;
            }
        }
        return 0;
    }

    private int lastLineEnd(int searched) {
        for (int i = length - 1; i >= searched; i--) {
            if (buffer[i] == '\n' || buffer[i] == '\r') {
                return i + 1;
            }
        }
        return 0;
    }
}
