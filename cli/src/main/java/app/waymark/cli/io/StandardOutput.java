package app.waymark.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Standard output, which tells a reader that has left from a disk that is full. */
final class StandardOutput extends OutputStream {
    private final OutputStream target;

    StandardOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            target.write(bytes, offset, length);
        } catch (IOException e) {
            // Java gives the cause only as the system's words: "Broken pipe", or on Windows "The pipe is being closed".
            String cause = String.valueOf(e.getMessage());
            throw cause.toLowerCase(Locale.ROOT).contains("pipe")
                    ? new ClosedPipe(e)
                    : new IOException("cannot write to standard output: " + cause, e);
        }
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
