package app.waymark.trips.replay;

import app.waymark.internal.Decimals;
import app.waymark.location.Altitude;
import app.waymark.location.Fix;
import app.waymark.location.source.FixLog;
import app.waymark.track.TrackPoint;
import app.waymark.track.TrackSource;
import java.io.IOException;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Any track as a log of fixes, for a {@code Replay}.
 *
 * <p>A point with no provider counts as GPS. One with no time comes a second after the point before, as does every point
 * of a route and of a track whose times are all the same. Points before the first time are dated backwards from it.
 */
public final class TrackLog implements FixLog {
    private final TrackSource track;
    private final Instant start;
    private final boolean timed;

    private TrackLog(TrackSource track, Instant start, boolean timed) {
        this.track = track;
        this.start = start;
        this.timed = timed;
    }

    /**
     * Reads a track far enough to learn how it is timed. The source must allow being read again.
     *
     * @param now the start of a track that has no times
     */
    public static TrackLog of(TrackSource source, Instant now) throws IOException {
        TrackSource track = Routes.withoutTimes(source);
        Survey survey = new Survey();
        try {
            track.sendTo(survey::see);
        } catch (Enough timed) {
            return new TrackLog(track, survey.start(now), true);
        }
        // Fixes of one moment from several providers are still truly timed.
        return new TrackLog(track, survey.start(now), survey.providers);
    }

    @Override
    public void sendTo(Receiver receiver) throws IOException {
        Instant[] last = {start.minusSeconds(1)};
        track.sendTo(point -> {
            Instant own = timed ? point.time() : null;
            last[0] = own == null ? last[0].plusSeconds(1) : own;
            receiver.accept(fix(point, last[0]));
        });
    }

    private static Fix fix(TrackPoint point, Instant time) {
        String provider = point.provider();
        Fix.Builder fix = Fix.builder(provider == null ? Fix.GPS : provider, point.position(), time);
        ifMeasured(point.accuracy(), fix::accuracy);
        ifMeasured(point.speed(), fix::speed);
        ifMeasured(point.bearing(), fix::bearing);
        ifMeasured(point.satellites(), fix::satellites);
        ifMeasured(point.hdop(), hdop -> fix.extra(Fix.HDOP, Decimals.exact(hdop)));
        Double altitude = point.altitude();
        return (altitude == null ? fix : fix.altitude(Altitude.seaLevel(altitude))).build();
    }

    /** Loggers write -1 for what they do not know. */
    private static <T extends Number> void ifMeasured(@Nullable T value, Consumer<T> setter) {
        if (value != null && value.doubleValue() >= 0) {
            setter.accept(value);
        }
    }

    private static final class Survey {
        private @Nullable Instant first;
        private long untimed;
        private boolean providers;

        void see(TrackPoint point) {
            Instant time = point.time();
            providers |= point.provider() != null && time != null;
            if (first == null) {
                first = time;
                untimed += time == null ? 1 : 0;
            } else if (time != null && !time.equals(first)) {
                throw new Enough();
            }
        }

        Instant start(Instant now) {
            return first == null ? now : first.minusSeconds(untimed);
        }
    }

    private static final class Enough extends RuntimeException {}
}
