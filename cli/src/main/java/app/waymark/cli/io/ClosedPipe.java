package app.waymark.cli.io;

import java.io.IOException;

/** Whoever read standard output has stopped, as {@code head} does. The run ends quietly. */
public final class ClosedPipe extends IOException {
    ClosedPipe(IOException cause) {
        super(cause);
    }
}
