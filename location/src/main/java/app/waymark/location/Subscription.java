package app.waymark.location;

import java.time.Duration;
import java.util.Map;

/** A request that the engine has taken on. Safe to use from any thread. */
public interface Subscription extends AutoCloseable {
    /** Tells whether the request is still being served. */
    boolean isActive();

    /** Delivers at once the fixes that are being held back for a batch. */
    void flush();

    /** Returns, by source, the running time charged to this client. Clients that need a source share its time equally. */
    Map<String, Duration> usage();

    /** Ends the request. Fixes already accepted for it, a partial batch included, are still delivered. */
    @Override
    void close();
}
