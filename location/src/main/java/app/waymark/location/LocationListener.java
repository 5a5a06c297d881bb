package app.waymark.location;

import java.util.List;

/** A client of the engine. Its methods are called in order and one at a time, on the executor of its request. */
@FunctionalInterface
public interface LocationListener {
    /** Receives a fix. */
    void onFix(Fix fix);

    /** Receives the fixes of a batched request, oldest first. By default each goes to {@link #onFix}. */
    default void onBatch(List<Fix> fixes) {
        for (Fix fix : fixes) {
            onFix(fix);
        }
    }

    /** Learns that a source which serves this client is off, or is on again. */
    default void onSourceChanged(String source, boolean enabled) {}

    /** Learns that a source which serves this client has given up. */
    default void onSourceFailed(String source, Exception cause) {}

    /** Learns that it fell more than 100,000 deliveries behind, and how many fixes it missed for that. */
    default void onOverrun(long missedFixes) {}

    /** Learns that the request is over. This is the last call. */
    default void onEnd(EndReason reason) {}

    /** Why a request is over. */
    enum EndReason {
        /** It has had the number of fixes that it asked for. */
        COUNT_REACHED,
        /** Its time is up. */
        EXPIRED,
        /** Every source that could serve it has ended or failed. */
        SOURCES_ENDED,
        /** The subscription or the engine was closed. */
        CLOSED
    }
}
