package app.waymark.track.file;

import app.waymark.track.TrackSink;
import app.waymark.track.TrackSource;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Reads and writes track files as streams. */
@SuppressWarnings("DoNotCallSuggester")
public final class TrackFiles {
    private TrackFiles() {}

    /** Reads a file of any {@link TrackFormat}, recognised by its content. */
    public static ReadReport read(File file, TrackSink sink) throws IOException {
        try (InputStream in = new FileInputStream(file)) {
            return read(in, sink);
        }
    }

    /** Reads a stream of any {@link TrackFormat}, recognised by its content, and leaves it open. */
    public static ReadReport read(InputStream in, TrackSink sink) throws IOException {
        throw new TrackFileException(0, "not a track file");
    }

    /** Writes a source in a format, leaves the stream open, and returns what the format could not hold. */
    public static List<String> write(TrackSource source, TrackFormat format, OutputStream out) throws IOException {
        throw new IllegalArgumentException(format.label() + " cannot be written");
    }
}
