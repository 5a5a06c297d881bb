package app.waymark.location.source;

import app.waymark.location.Fix;
import java.io.IOException;

/** Fixes that were recorded, in the order of their arrival. They can be gone through more than once. */
@FunctionalInterface
public interface FixLog {
    /** Sends every fix, from the first. Their monotonic times are ignored. */
    void sendTo(Receiver receiver) throws IOException;

    /** Takes the fixes of a log. */
    @FunctionalInterface
    interface Receiver {
        /** Takes the next fix. */
        void accept(Fix fix) throws IOException;
    }
}
