package app.waymark.photos;

import java.io.IOException;

/** A service gave no answer that could be used. The message is for people, and never holds a key. */
public final class PhotoException extends IOException {
    /** What went wrong. All but {@link #BAD_KEY} may go away if the search is tried again. */
    public enum Reason {
        /** The service could not be reached. */
        NO_NETWORK,
        /** It took too long. */
        TIMEOUT,
        /** It refused the key. */
        BAD_KEY,
        /** It asks for fewer requests. */
        TOO_MANY_REQUESTS,
        /** It reported an error of its own. */
        SERVICE_ERROR,
        /** Its reply was larger than 8 MB. */
        TOO_LARGE,
        /** Its reply was cut off, or was not what the service sends. */
        BROKEN_REPLY
    }

    private final Reason reason;

    PhotoException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** Returns what went wrong. */
    public Reason reason() {
        return reason;
    }
}
