package app.waymark.trips.database;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A directory for work in progress, beside the database so that files can be renamed out of it. */
final class Scratch implements AutoCloseable {
    private final File directory;

    Scratch(File database) throws IOException {
        String prefix = database.getName() + ".work-";
        for (File other : list(new File(database.getAbsoluteFile().getParent() + "/"))) {
            // Left by a process that died.
            if (other.getName().startsWith(prefix)
                    && System.currentTimeMillis() - other.lastModified() > TimeUnit.DAYS.toMillis(1)) {
                remove(other);
            }
        }
        directory = new File(database + ".work-" + Long.toHexString(System.nanoTime()));
        if (!new File(directory, "media").mkdirs()) {
            throw new IOException("cannot create " + directory);
        }
    }

    /** Returns a directory's entries in order, and none if it does not exist. */
    static List<File> list(File directory) {
        File[] files = directory.listFiles();
        if (files == null) {
            return List.of();
        }
        Arrays.sort(files);
        return Arrays.asList(files);
    }

    File file(String name) {
        return new File(directory, name);
    }

    @Override
    public void close() {
        remove(directory);
    }

    private static void remove(File file) {
        list(file).forEach(Scratch::remove);
        var unused = file.delete();
    }
}
