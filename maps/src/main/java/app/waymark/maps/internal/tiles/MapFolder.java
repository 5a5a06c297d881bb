package app.waymark.maps.internal.tiles;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;

/** A folder of offline maps. A map appears in it only once it is whole and has been opened. */
public final class MapFolder {
    private static final String EXTENSION = ".map";
    private static final String DRAFT = ".part";
    private static final int LONGEST_NAME = 60;

    private final File directory;

    /** Uses a directory, which is made when the first map is added. */
    public MapFolder(File directory) {
        this.directory = directory;
    }

    /** Returns the maps' files, by name. */
    public List<File> list() {
        File[] files = directory.listFiles((parent, name) -> name.endsWith(EXTENSION));
        List<File> maps = new ArrayList<>(files == null ? List.of() : Arrays.asList(files));
        maps.sort(Comparator.comparing(File::getName, String.CASE_INSENSITIVE_ORDER));
        return maps;
    }

    /**
     * Copies a map in, in place of any of the same name, and returns its file. If that fails, nothing has changed.
     *
     * @param name what the source is called; it is made into a plain file name
     * @param progress is told the bytes copied so far
     * @throws OfflineMap.UnusableException if it is no map, or not a whole one
     */
    public synchronized File add(String name, InputStream in, LongConsumer progress) throws IOException {
        if (!directory.mkdirs() && !directory.isDirectory()) {
            throw new IOException("cannot create " + directory);
        }
        // One name for every draft, so that one left by a killed process is overwritten.
        File draft = new File(directory, DRAFT);
        try {
            copy(in, draft, progress);
            OfflineMap.open(draft).close();
            File target = new File(directory, plain(name) + EXTENSION);
            if (!draft.renameTo(target) && !(target.delete() && draft.renameTo(target))) {
                throw new IOException("cannot write " + target);
            }
            return target;
        } finally {
            if (draft.exists() && !draft.delete()) {
                draft.deleteOnExit();
            }
        }
    }

    /** Deletes a map of this folder. */
    public void remove(File map) throws IOException {
        if (list().contains(map) && !map.delete()) {
            throw new IOException("cannot delete " + map);
        }
    }

    private static void copy(InputStream in, File draft, LongConsumer progress) throws IOException {
        byte[] block = new byte[1 << 16];
        int count = 0;
        for (int more; count < 64 && (more = in.read(block, count, block.length - count)) >= 0; ) {
            count += more;
        }
        OfflineMap.checkMagic(Arrays.copyOf(block, Math.min(count, 64)));
        try (FileOutputStream out = new FileOutputStream(draft)) {
            for (long done = 0; count >= 0; count = in.read(block)) {
                out.write(block, 0, count);
                done += count;
                progress.accept(done);
            }
            out.getFD().sync();
        }
    }

    private static String plain(String name) {
        String plain = name.replaceFirst("(?i)\\.map$", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_()-]+", " ")
                .trim();
        int end = plain.offsetByCodePoints(0, Math.min(LONGEST_NAME, plain.codePointCount(0, plain.length())));
        return plain.isEmpty() ? "map" : plain.substring(0, end);
    }
}
