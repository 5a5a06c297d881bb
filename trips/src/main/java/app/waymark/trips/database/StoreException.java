package app.waymark.trips.database;

import org.jspecify.annotations.Nullable;

/** A failure of the store, with a message for people and a kind for programs and translations. */
public final class StoreException extends RuntimeException {
    /** What went wrong. */
    public enum Kind {
        /** No room is left. Everything committed before is kept. */
        FULL,
        /** The file is not a sound database. */
        DAMAGED,
        /** A later version of Waymark wrote the file, which is left as it is. */
        NEWER,
        /** The file belongs to another program, and is left as it is. */
        FOREIGN,
        /** Another process kept the database locked, or the trip is being recorded. */
        BUSY,
        /** There is no such trip, place or sector. */
        NOT_FOUND,
        /** What was asked makes no sense for this data, such as a trim that would keep nothing. */
        REFUSED,
        /** The file could not be opened, read or written. */
        IO
    }

    private final Kind kind;

    /** Creates a failure with no underlying cause. */
    public StoreException(Kind kind, String message) {
        this(kind, message, null);
    }

    /** Creates a failure. */
    public StoreException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    /** Returns what went wrong. */
    public Kind kind() {
        return kind;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
