package app.waymark.cli.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An output that appears whole or not at all: it is written beside its target and renamed by {@link #commit}. */
public final class OutputFile implements Closeable {
    private static final int BUFFER = 1 << 16;

    private final OutputStream raw;
    private final OutputStream stream;
    private final Path target;
    private final @Nullable Path draft;

    private OutputFile(OutputStream raw, Path target, @Nullable Path draft) {
        this.raw = raw;
        this.target = target;
        this.draft = draft;
        this.stream = new BufferedOutputStream(raw, BUFFER) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    /** Starts a file, or standard output for {@code -}. To name one of the inputs is a wrong call. */
    public static OutputFile create(Console console, String name, List<String> inputs) throws IOException {
        Path target = Path.of(name).toAbsolutePath();
        if (name.equals("-")) {
            return new OutputFile(console.outBytes(), target, null);
        }
        if (Files.isDirectory(target)) {
            throw Failure.badData(name + ": is a directory");
        }
        if (Files.exists(target)) {
            for (String input : inputs) {
                Path source = Path.of(input.equals("-") ? "/dev/stdin" : input);
                if (Files.isRegularFile(source) && Files.isSameFile(source, target)) {
                    throw Failure.wrongCall(name + " is also an input, and an input is never overwritten");
                }
            }
            if (!Files.isRegularFile(target)) {
                // A rename would replace the device or the pipe itself.
                return new OutputFile(Files.newOutputStream(target), target, null);
            }
            target = target.toRealPath();
        }
        Path draft = target.resolveSibling(".waymark-" + Long.toHexString(System.nanoTime()) + ".part");
        if (!Files.isDirectory(draft.resolveSibling("."))) {
            throw Failure.badData(name + ": no such directory");
        }
        if (!Files.isWritable(draft.resolveSibling("."))) {
            throw Failure.badData(name + ": permission denied");
        }
        Files.createFile(draft).toFile().deleteOnExit();
        return new OutputFile(new FileOutputStream(draft.toFile()), target, draft);
    }

    /** Returns the buffered stream to write to. Closing it only flushes. */
    public OutputStream stream() {
        return stream;
    }

    /** Makes the output appear, once it is on the disk. */
    public void commit() throws IOException {
        stream.flush();
        if (draft != null) {
            ((FileOutputStream) raw).getFD().sync();
            raw.close();
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Discards what was not committed. */
    @Override
    public void close() throws IOException {
        try {
            raw.close();
        } finally {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
