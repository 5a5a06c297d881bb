package app.waymark.cli.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A progress bar on standard error. It shows only on a terminal, and only once the work has taken a moment. */
public final class Progress implements AutoCloseable {
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 30;

    private final Console console;
    private final String label;
    private final long total;
    private long done;
    private long nextDraw = System.nanoTime() + 3 * REDRAW_NANOS;
    private boolean drawn;

    /** Starts a bar for so many bytes or other units of work; with a total of 0 or less it counts megabytes. */
    public Progress(Console console, String label, long total) {
        this.console = console;
        this.label = Console.printable(label);
        this.total = total;
    }

    /** Counts work done. */
    public void advance(long amount) {
        done += amount;
        if (!console.errIsTerminal() || System.nanoTime() - nextDraw < 0) {
            return;
        }
        nextDraw = System.nanoTime() + REDRAW_NANOS;
        drawn = true;
        int percent = total <= 0 ? 0 : (int) Math.min(100, 100 * done / total);
        int filled = percent * WIDTH / 100;
        String bar = total <= 0
                ? done / 1_000_000 + " MB"
                : "█".repeat(filled) + "░".repeat(WIDTH - filled) + " " + percent + "%";
        console.err().print("\r\033[K" + label + " " + bar);
        console.err().flush();
    }

    /** Returns a stream that advances this bar by the bytes read from it. */
    public InputStream watching(InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public int read() throws IOException {
                int value = super.read();
                advance(value < 0 ? 0 : 1);
                return value;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                advance(Math.max(0, count));
                return count;
            }
        };
    }

    /** Wipes the bar, so that a message can be written. It returns with the next advance. */
    public void clear() {
        if (drawn) {
            console.err().print("\r\033[K");
            console.err().flush();
            drawn = false;
        }
    }

    @Override
    public void close() {
        clear();
    }
}
