package app.waymark.cli.io;

/** Ends a command with a message for the user and an exit status. */
public final class Failure extends RuntimeException {
    /** The exit status for bad data or a failure. */
    public static final int BAD_DATA = 1;

    /** The exit status for a wrong call. */
    public static final int WRONG_CALL = 2;

    /** The exit status for text with several readings. */
    public static final int AMBIGUOUS = 3;

    private final int status;

    private Failure(int status, String message) {
        super(message);
        this.status = status;
    }

    public static Failure badData(String message) {
        return new Failure(BAD_DATA, message);
    }

    public static Failure wrongCall(String message) {
        return new Failure(WRONG_CALL, message);
    }

    public static Failure ambiguous(String message) {
        return new Failure(AMBIGUOUS, message);
    }

    public int status() {
        return status;
    }
}
