package app.waymark.trips.replay;

import app.waymark.geodesy.Course;
import app.waymark.geodesy.Geodesy;
import app.waymark.geodesy.Position;
import app.waymark.location.Altitude;
import app.waymark.location.Fix;
import app.waymark.location.internal.Nanos;
import app.waymark.location.source.FixLog;
import app.waymark.track.TrackPoint;
import app.waymark.track.TrackSink;
import app.waymark.track.TrackSource;
import java.io.IOException;
import java.time.Instant;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The mock fixes, one a second, of someone who follows a track. Immutable.
 *
 * <p>The walker keeps the track's own pace unless given a speed, and goes at 5 km/h where it has no times. From the end
 * of a segment it jumps to the next. Fixes are sent as fast as they are taken: slow them with a {@code Pacer}.
 */
public final class Walk implements FixLog {
    private static final double STROLL = 5 / 3.6;
    private static final double SLOWEST = 0.01;
    private static final double FASTEST = 1000;

    /** How much of a receiver's error is still there a second later. */
    private static final double DRIFT_KEPT = 0.95;

    private final TrackSource track;
    private final Instant start;
    private final double speed;
    private final boolean loop;
    private final double noise;
    private final long seed;

    private Walk(TrackSource track, Instant start, double speed, boolean loop, double noise, long seed) {
        this.track = track;
        this.start = start;
        this.speed = speed;
        this.loop = loop;
        this.noise = noise;
        this.seed = seed;
    }

    /** Follows a track once, exactly, with the first fix at this time. */
    public static Walk along(TrackSource track, Instant start) {
        return new Walk(Routes.withoutTimes(track), start, 0, false, 0, 0);
    }

    /**
     * Goes at a steady speed, whatever the track's times.
     *
     * @throws IllegalArgumentException unless it is from 0.01 to 1,000 metres a second
     */
    public Walk at(double metresPerSecond) {
        if (!(metresPerSecond >= SLOWEST && metresPerSecond <= FASTEST)) {
            throw new IllegalArgumentException("the speed must be from 0.01 to 1000 m/s, found " + metresPerSecond);
        }
        return new Walk(track, start, metresPerSecond, loop, noise, seed);
    }

    /** Starts again after each end, for ever. */
    public Walk looping() {
        return new Walk(track, start, speed, true, noise, seed);
    }

    /**
     * Adds a drifting error that stays within so many metres two times in three.
     *
     * @throws IllegalArgumentException unless that is from 0 to 10,000
     */
    public Walk withNoise(double metres, long randomSeed) {
        if (!(metres >= 0 && metres <= 10_000)) {
            throw new IllegalArgumentException("the noise must be from 0 to 10000 m, found " + metres);
        }
        return new Walk(track, start, speed, loop, metres, randomSeed);
    }

    @Override
    public void sendTo(Receiver receiver) throws IOException {
        Walker walker = new Walker(receiver);
        do {
            track.sendTo(walker);
            walker.beginSegment();
            if (walker.seconds == 0) {
                throw new IOException("there is no track or route to follow");
            }
        } while (loop);
    }

    private final class Walker implements TrackSink {
        private final Receiver receiver;
        private final Random random = new Random(seed);
        private @Nullable TrackPoint previous;
        private double east = error();
        private double north = error();
        private long seconds;

        /** The seconds from the previous point to the next fix. */
        private double due;

        Walker(Receiver receiver) {
            this.receiver = receiver;
        }

        @Override
        public void beginSegment() throws IOException {
            if (previous != null) {
                receiver.accept(
                        fix(previous.position(), previous.altitude()).speed(0).build());
            }
            previous = null;
            due = 0;
        }

        @Override
        public void point(TrackPoint to) throws IOException {
            TrackPoint from = previous;
            previous = to;
            if (from == null) {
                return;
            }
            Course leg = Geodesy.course(from.position(), to.position());
            double duration = duration(from, to, leg.metres());
            for (; due < duration; due++) {
                double share = due / duration;
                Position at = Geodesy.project(from.position(), leg.initialBearing(), share * leg.metres());
                Fix.Builder fix =
                        fix(at, between(from.altitude(), to.altitude(), share)).speed(leg.metres() / duration);
                if (leg.metres() > 0) {
                    fix.bearing(Geodesy.course(at, to.position()).initialBearing());
                }
                receiver.accept(fix.build());
            }
            due -= duration;
        }

        private double duration(TrackPoint from, TrackPoint to, double metres) {
            Instant left = from.time();
            Instant reached = to.time();
            if (speed == 0 && left != null && reached != null && reached.isAfter(left)) {
                return Nanos.between(left, reached) / (double) Nanos.SECOND;
            }
            return metres / (speed == 0 ? STROLL : speed);
        }

        private Fix.Builder fix(Position exact, @Nullable Double altitude) {
            double fresh = Math.sqrt(1 - DRIFT_KEPT * DRIFT_KEPT);
            east = DRIFT_KEPT * east + fresh * error();
            north = DRIFT_KEPT * north + fresh * error();
            Position position = noise == 0
                    ? exact
                    : Geodesy.project(exact, Math.toDegrees(Math.atan2(east, north)), Math.hypot(east, north));
            Fix.Builder fix = Fix.builder(Fix.GPS, position, start.plusSeconds(seconds))
                    .elapsedNanos(seconds++ * Nanos.SECOND)
                    .accuracy(Math.max(3, noise))
                    .mock(true);
            return altitude == null ? fix : fix.altitude(Altitude.seaLevel(altitude));
        }

        /** Two in three of a round Gaussian lie within 1.5 deviations. */
        private double error() {
            return random.nextGaussian() * noise / 1.5;
        }
    }

    private static @Nullable Double between(@Nullable Double from, @Nullable Double to, double share) {
        return from == null || to == null ? from : Double.valueOf(from + share * (to - from));
    }
}
