package app.waymark.location;

import java.time.Duration;
import java.util.Optional;

/**
 * Something that measures positions when the engine asks it to.
 *
 * <p>The engine calls one method at a time and holds its lock meanwhile, so none may block. A source may call its sink
 * from any thread, and from within {@link #start}.
 */
public interface LocationSource {
    /** Returns what the engine chooses sources by. It never changes. */
    Traits traits();

    /**
     * Starts to measure about once an interval. Called again, with the same sink and no stop between, when the interval
     * changes. An exception thrown here counts as {@link Sink#failed}.
     */
    void start(Duration interval, Sink sink);

    /** Stops, and releases whatever {@link #start} took. Also called after the source has ended or failed. */
    void stop();

    /** Returns a fix that the source has at hand without measuring, however old. */
    default Optional<Fix> lastKnown() {
        return Optional.empty();
    }

    /**
     * What a source is like.
     *
     * @param name its name, unique within an engine, and usually the provider of its fixes
     * @param accuracy the metres within which its fixes typically lie
     * @param power what it costs to run
     * @param freeRunning whether it sends at its own rate whatever the interval, so that the engine must thin its fixes
     */
    record Traits(String name, double accuracy, Power power, boolean freeRunning) {
        /** Returns the traits usual for a provider's name; an unknown name is taken for a satellite receiver. */
        public static Traits typical(String name, boolean freeRunning) {
            return switch (name) {
                case Fix.NETWORK, "wifi" -> new Traits(name, 100, Power.LOW, freeRunning);
                case "cell" -> new Traits(name, 2000, Power.LOW, freeRunning);
                case Fix.FUSED -> new Traits(name, 10, Power.MEDIUM, freeRunning);
                default -> new Traits(name, 5, Power.HIGH, freeRunning);
            };
        }
    }

    /** Where a running source reports. Reports made after it has been stopped are ignored. */
    interface Sink {
        /** Reports a fix, whose monotonic time is on the engine's clock. */
        void fix(Fix fix);

        /** Reports that the source has been switched off or on, or has lost or regained its connection. */
        void enabled(boolean enabled);

        /** Reports that no more fixes will come, as at the end of a file. */
        void ended();

        /** Reports that no more fixes will come, and why. A new request makes the engine try the source again. */
        void failed(Exception cause);
    }
}
