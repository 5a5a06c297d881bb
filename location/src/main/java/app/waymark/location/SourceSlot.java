package app.waymark.location;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One source, its state, and who is paying for it. Guarded by the engine's lock. */
final class SourceSlot {
    final LocationSource source;
    final LocationSource.Traits traits;

    /** The sink of the present run, or null while the source is stopped. */
    LocationSource.@Nullable Sink sink;

    Duration interval = Duration.ZERO;
    List<Client> clients = Collections.emptyList();
    boolean enabled = true;
    boolean ended;
    long totalNanos;

    private long settledAt;

    SourceSlot(LocationSource source) {
        this.source = source;
        traits = source.traits();
    }

    /** Charges the time since the last call; to be called before anything that changes who pays. */
    void settle(long now) {
        long spent = now - settledAt;
        settledAt = now;
        if (sink == null || !enabled || clients.isEmpty() || traits.power() == Power.NONE) {
            return;
        }
        totalNanos += spent;
        for (Client client : clients) {
            client.usage.merge(traits.name(), spent / clients.size(), Long::sum);
        }
    }
}
