package app.waymark.table;

import java.io.IOException;

/** A table cannot be converted. The message is for people, and names the place or the option that is needed. */
public final class TableException extends IOException {
    /** What kind of thing is wrong. */
    public enum Kind {
        /** The file is damaged, is past a limit, or holds no position. */
        BAD_FILE,
        /** A setting names a sheet or a column that is not there. */
        BAD_SETTING,
        /** The file does not say enough, and a setting would. */
        AMBIGUOUS
    }

    private final Kind kind;

    TableException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    TableException(String message) {
        this(Kind.BAD_FILE, message);
    }

    /** Returns what kind of thing is wrong. */
    public Kind kind() {
        return kind;
    }
}
