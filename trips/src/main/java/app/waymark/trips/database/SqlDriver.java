package app.waymark.trips.database;

import java.io.File;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Database} needs from a platform's SQLite. Every failure is a {@link StoreException}.
 *
 * <p>Arguments fill the {@code ?} marks of a statement, and are null, {@link String}, {@link Long}, {@link Integer},
 * {@link Double} or {@link Boolean}.
 */
public interface SqlDriver {
    /** Opens a file for reading and writing, creating it if absent. It never deletes or repairs a damaged one. */
    Connection open(File file);

    /** An open database. {@link Database} calls it from one thread at a time. */
    interface Connection extends AutoCloseable {
        /** Switches to write-ahead logging, with a sync to disk at every commit, and enforces foreign keys. */
        void makeDurable();

        /** Runs a statement that returns no rows, and returns how many rows it changed. */
        int execute(String sql, @Nullable Object[] arguments);

        /** Runs a query and hands over each row, which is valid only during the call. */
        void query(String sql, @Nullable Object[] arguments, Consumer<Row> each);

        /** Takes the write lock, waiting some seconds for another process to give it up. */
        void begin();

        /** Ends the transaction. It is over even if this throws. */
        void end(boolean commit);

        @Override
        void close();
    }
}
