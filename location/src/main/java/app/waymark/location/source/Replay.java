package app.waymark.location.source;

import app.waymark.location.Fix;
import app.waymark.location.LocationEngine;
import app.waymark.location.LocationSource;
import app.waymark.location.internal.Nanos;
import app.waymark.location.time.ManualTime;
import app.waymark.location.time.Pacer;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Plays a log to an engine, with a source for each provider in it.
 *
 * <p>The engine's clock is the log's, so requests get the same fixes at any rate: build the {@link #engine}, make the
 * requests, then {@link #play}.
 */
public final class Replay {
    private static final int MOST_PROVIDERS = 64;

    /** A longer pause in the log passes on the engine's clock, but is not sat through. */
    private static final long LONGEST_WAIT = 60 * Nanos.SECOND;

    private final FixLog log;
    private final ManualTime time = new ManualTime(Instant.EPOCH);
    private final Map<String, ManualSource> sources = new LinkedHashMap<>();

    private Replay(FixLog log) {
        this.log = log;
    }

    /**
     * Reads a log through once, to learn its providers and to meet any fault in it before a fix is played.
     *
     * @throws IOException if the log cannot be read, is empty, or names more than 64 providers
     */
    public static Replay of(FixLog log) throws IOException {
        Replay replay = new Replay(log);
        log.sendTo(replay::survey);
        if (replay.sources.isEmpty()) {
            throw new IOException("there is no position to replay");
        }
        return replay;
    }

    /** Returns the log's clock, which starts at its first fix. */
    public ManualTime time() {
        return time;
    }

    /** Starts an engine that has the log's clock and sources. */
    public LocationEngine.Builder engine() {
        LocationEngine.Builder builder = LocationEngine.builder(time, time);
        for (ManualSource source : sources.values()) {
            builder.source(source);
        }
        return builder;
    }

    /**
     * Plays the log on this thread, until it ends or no request is left, and then ends the sources.
     *
     * @param rate how many times as fast as it was recorded; infinity for no waiting
     */
    public void play(double rate) throws IOException {
        Timeline timeline = new Timeline();
        Pacer pacer = new Pacer(rate);
        try {
            log.sendTo(fix -> send(timeline.add(fix), pacer));
            send(timeline.drain(), pacer);
        } catch (NobodyListens done) {
            return;
        } finally {
            // The end of one source can start another in its place.
            for (int round = 0; round < sources.size(); round++) {
                for (ManualSource source : sources.values()) {
                    source.end();
                }
            }
        }
    }

    private void survey(Fix fix) throws IOException {
        if (sources.isEmpty()) {
            time.setNow(fix.time());
        }
        if (!sources.containsKey(fix.provider())) {
            if (sources.size() == MOST_PROVIDERS) {
                throw new IOException("there are more than " + MOST_PROVIDERS + " providers");
            }
            sources.put(fix.provider(), new ManualSource(LocationSource.Traits.typical(fix.provider(), true)));
        }
    }

    private void send(List<Fix> fixes, Pacer pacer) throws IOException {
        for (Fix fix : fixes) {
            long ahead = fix.elapsedNanos() - time.elapsedNanos();
            if (ahead > 0) {
                pacer.pass(Math.min(ahead, LONGEST_WAIT));
                time.advance(Duration.ofNanos(ahead));
                time.setNow(fix.time());
            }
            ManualSource source = sources.get(fix.provider());
            if (source != null) {
                source.send(fix);
            }
            if (!isWanted()) {
                throw new NobodyListens();
            }
        }
    }

    private boolean isWanted() {
        for (ManualSource source : sources.values()) {
            if (source.interval().isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** Unchecked, so that no reader takes it for a fault of its file. */
    private static final class NobodyListens extends RuntimeException {}
}
