package app.waymark.trips.database;

import app.waymark.internal.Internal;
import app.waymark.trips.database.StoreException.Kind;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An open Waymark database, safe to share between threads. A change is on disk when its call returns. Every failure is
 * a {@link StoreException}.
 *
 * <p>Threads take turns, so keep each call short and read long results by pages: a recorder may be waiting.
 */
public final class Database implements AutoCloseable {
    /** Something to give back. Closing it again does nothing. */
    public interface Handle extends AutoCloseable {
        @Override
        void close();
    }

    private final SqlDriver driver;
    private final File file;
    private final SqlDriver.Connection connection;
    private final Claims claims;
    private final @Nullable File setAside;
    private final Observers observers = new Observers();
    // Fair, so that a long import, which takes the lock again and again, cannot starve the recorder.
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Set<Long> claimed = new HashSet<>();
    private boolean inTransaction;
    private boolean doomed;
    private boolean closed;

    private Database(SqlDriver driver, File file, Schema schema, Claims claims, @Nullable File setAside) {
        this.driver = driver;
        this.file = file;
        this.claims = claims;
        this.setAside = setAside;
        this.connection = driver.open(file);
        try {
            Damage.examine(connection, file);
            schema.prepare(connection, file);
        } catch (RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    /**
     * Opens a database, creating it and its directory or migrating it as needed. A damaged one is renamed (see {@link
     * #setAside}) and what can be read of it is carried over. One from a newer Waymark, or from another program, is
     * refused untouched.
     */
    public static Database open(SqlDriver driver, File file) {
        return open(driver, file, Schema.CURRENT);
    }

    static Database open(SqlDriver driver, File named, Schema schema) {
        try {
            File file = named.getCanonicalFile();
            File directory = file.getParentFile();
            if (file.isDirectory() || (file.exists() && !file.isFile())) {
                throw new IOException("it is not a file");
            }
            if (directory != null && !directory.mkdirs() && !directory.isDirectory()) {
                throw new IOException("the directory " + directory + " cannot be created");
            }
            Claims claims = Claims.open(new File(file + ".lock"));
            try {
                return openOrReplace(driver, file, schema, claims);
            } catch (IOException | RuntimeException e) {
                claims.close();
                throw e;
            }
        } catch (IOException e) {
            throw new StoreException(Kind.IO, "cannot open the database " + named + ": " + e.getMessage(), e);
        }
    }

    private static Database openOrReplace(SqlDriver driver, File file, Schema schema, Claims claims)
            throws IOException {
        try {
            return new Database(driver, file, schema, claims, null);
        } catch (StoreException e) {
            // Renaming the file under a running recorder would send its points to the file set aside.
            if (e.kind() != Kind.DAMAGED || claims.anyTaken()) {
                throw explain(e, file);
            }
        }
        File aside = Damage.setAside(file);
        Database fresh = new Database(driver, file, schema, claims, aside);
        Damage.salvage(driver, aside, fresh);
        return fresh;
    }

    /** Returns the database's file. */
    public File file() {
        return file;
    }

    /** Returns the directory for places' photos and voice notes, which may not exist yet. */
    @Internal
    public File mediaDirectory() {
        return new File(file + ".media");
    }

    /** Returns the driver, with which to open another database on this platform. */
    SqlDriver driver() {
        return driver;
    }

    /** Returns the new name of the file, if this opening found it damaged. The user should be told. */
    public Optional<File> setAside() {
        return Optional.ofNullable(setAside);
    }

    /** Runs a statement that returns no rows, and returns how many it changed. See {@link SqlDriver} for arguments. */
    @Internal
    public int execute(String sql, @Nullable Object... arguments) {
        return locked(() -> {
            int rows = connection.execute(sql, arguments);
            if (rows > 0) {
                observers.wrote(sql);
            }
            return rows;
        });
    }

    /** Runs an INSERT and returns the new row's id. */
    @Internal
    public long insert(String sql, @Nullable Object... arguments) {
        return computeInTransaction(() -> {
            execute(sql, arguments);
            return list("SELECT last_insert_rowid()", row -> row.getLong(0)).get(0);
        });
    }

    /** Runs a query and hands over each row, which is valid only during the call. */
    @Internal
    public void query(String sql, Consumer<Row> each, @Nullable Object... arguments) {
        locked(() -> {
            connection.query(sql, arguments, each);
            return true;
        });
    }

    /** Runs a query and returns a value for each row. */
    @Internal
    public <T> List<T> list(String sql, Function<Row, T> read, @Nullable Object... arguments) {
        List<T> values = new ArrayList<>();
        query(sql, row -> values.add(read.apply(row)), arguments);
        return values;
    }

    /** Makes all of the work's changes or, if it throws, none. Inside another transaction it joins that one. */
    @Internal
    public void inTransaction(Runnable work) {
        computeInTransaction(() -> {
            work.run();
            return true;
        });
    }

    /** Does as {@link #inTransaction}, and returns the work's result. */
    @Internal
    public <T> T computeInTransaction(Supplier<T> work) {
        return locked(() -> inTransaction ? join(work) : transact(work));
    }

    private <T> T join(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            doomed = true;
            throw e;
        }
    }

    private <T> T transact(Supplier<T> work) {
        connection.begin();
        inTransaction = true;
        doomed = false;
        boolean commit = false;
        try {
            T result = work.get();
            if (doomed) {
                throw new IllegalStateException("a failure inside a nested transaction was ignored");
            }
            commit = true;
            return result;
        } finally {
            inTransaction = false;
            if (!commit) {
                observers.drain();
            }
            connection.end(commit);
        }
    }

    /**
     * Calls the listener, on the writer's thread, after each commit through this object that names one of the tables,
     * or any table if none is given. Changes by foreign keys and by other processes are not seen.
     */
    @Internal
    public Handle observe(Runnable listener, String... tables) {
        return observers.add(listener, Arrays.asList(tables));
    }

    /**
     * Claims a trip for writing, against every thread and process, until the handle or this database is closed or the
     * process dies.
     *
     * @return nothing if someone else has the claim
     */
    @Internal
    public Optional<Handle> claim(long trip) {
        if (!locked(() -> io(() -> claims.take(trip) && claimed.add(trip)))) {
            return Optional.empty();
        }
        boolean[] released = {false};
        return Optional.of(() -> {
            lock.lock();
            try {
                if (!released[0] && claimed.remove(trip)) {
                    release(trip);
                }
                released[0] = true;
            } finally {
                lock.unlock();
            }
        });
    }

    /** Tells whether a living process has {@linkplain #claim claimed} the trip. */
    @Internal
    public boolean isClaimed(long trip) {
        return locked(() -> io(() -> claims.isTaken(trip)));
    }

    void requireUnclaimed() {
        if (locked(() -> io(claims::anyTaken))) {
            throw new StoreException(Kind.BUSY, "a trip is being recorded or imported; stop that first");
        }
    }

    private void release(long trip) {
        io(() -> {
            claims.release(trip);
            return true;
        });
    }

    @Override
    public void close() {
        lock.lock();
        try {
            if (!closed) {
                closed = true;
                claimed.forEach(this::release);
                claimed.clear();
                io(() -> {
                    claims.close();
                    return true;
                });
                connection.close();
            }
        } finally {
            lock.unlock();
        }
    }

    private <T> T locked(Supplier<T> work) {
        T result;
        Set<String> changed = Collections.emptySet();
        lock.lock();
        try {
            if (closed) {
                throw new StoreException(Kind.IO, "the database " + file + " is closed");
            }
            result = work.get();
            if (lock.getHoldCount() == 1) {
                changed = observers.drain();
            }
        } catch (StoreException e) {
            if (e.kind() == Kind.DAMAGED) {
                Damage.suspect(file);
            }
            throw explain(e, file);
        } finally {
            lock.unlock();
        }
        observers.tell(changed);
        return result;
    }

    /** Turns a driver's report into one that names the file and says what to do. */
    private static StoreException explain(StoreException e, File file) {
        if (e.getCause() == null || e.getCause() instanceof StoreException) {
            return e;
        }
        String message =
                switch (e.kind()) {
                    case FULL -> "the disk that holds " + file + " is full; everything stored before is kept";
                    case BUSY -> "another program keeps " + file + " locked; try again when it has finished";
                    case DAMAGED ->
                        file + " is damaged; the next time it is opened it is set aside and what can be read"
                                + " is carried over";
                    case IO ->
                        "cannot use " + file + " (is the disk full or read-only?); everything stored before is"
                                + " kept: " + e.getMessage();
                    default -> file + ": " + e.getMessage();
                };
        return new StoreException(e.kind(), message, e);
    }

    private interface FileWork {
        boolean run() throws IOException;
    }

    private static boolean io(FileWork work) {
        try {
            return work.run();
        } catch (IOException e) {
            throw new StoreException(Kind.IO, String.valueOf(e.getMessage()), e);
        }
    }
}
