package app.waymark.location.source;

import app.waymark.location.Fix;
import app.waymark.location.LocationSource;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A source that reports what it is told to: for tests, and for fixes that come from code of your own. */
public final class ManualSource implements LocationSource {
    private final Traits traits;
    private volatile @Nullable Sink sink;
    private volatile @Nullable Duration interval;
    private volatile boolean enabled = true;

    /** Makes a source with the traits usual for its name, all of whose fixes are passed on. */
    public ManualSource(String name) {
        this(Traits.typical(name, false));
    }

    /** Makes a source with these traits. */
    public ManualSource(Traits traits) {
        this.traits = traits;
    }

    /** Reports a fix, if the source is running and switched on. */
    public void send(Fix fix) {
        Sink target = sink;
        if (target != null && enabled) {
            target.fix(fix);
        }
    }

    /** Switches the source off or on. */
    public void setEnabled(boolean value) {
        enabled = value;
        Sink target = sink;
        if (target != null) {
            target.enabled(value);
        }
    }

    /** Reports that no more fixes will come, if the source is running. */
    public void end() {
        Sink target = sink;
        if (target != null) {
            target.ended();
        }
    }

    /** Reports a failure, if the source is running. */
    public void fail(Exception cause) {
        Sink target = sink;
        if (target != null) {
            target.failed(cause);
        }
    }

    /** Returns the interval that the engine asks for, or nothing while the source is stopped. */
    public Optional<Duration> interval() {
        return Optional.ofNullable(interval);
    }

    @Override
    public Traits traits() {
        return traits;
    }

    @Override
    public void start(Duration wished, Sink target) {
        interval = wished;
        sink = target;
        target.enabled(enabled);
    }

    @Override
    public void stop() {
        interval = null;
        sink = null;
    }
}
