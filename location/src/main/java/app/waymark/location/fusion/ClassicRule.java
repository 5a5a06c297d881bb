package app.waymark.location.fusion;

import app.waymark.location.Fix;
import app.waymark.location.internal.Nanos;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** See {@link Fusion#classic}. */
final class ClassicRule implements Fusion {
    private static final long TWO_MINUTES = 120 * Nanos.SECOND;
    private static final double TOLERATED_METRES = 200;

    private @Nullable Fix best;

    @Override
    public Optional<Fix> accept(Fix fix) {
        if (best != null && !beats(fix, best)) {
            return Optional.empty();
        }
        best = fix;
        return Optional.of(fix);
    }

    private static boolean beats(Fix fix, Fix best) {
        long newer = fix.elapsedNanos() - best.elapsedNanos();
        if (Math.abs(newer) > TWO_MINUTES) {
            return newer > 0;
        }
        double worse = fix.accuracy().orElse(Double.MAX_VALUE) - best.accuracy().orElse(Double.MAX_VALUE);
        double tolerated = fix.provider().equals(best.provider()) ? TOLERATED_METRES : 0;
        return worse < 0 || (newer > 0 && worse <= tolerated);
    }
}
