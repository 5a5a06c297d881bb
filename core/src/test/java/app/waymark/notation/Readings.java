package app.waymark.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.waymark.geodesy.Position;
import java.util.Random;

/** Assertions on readings, and positions to try. */
final class Readings {
    static final PositionReader READER = PositionReader.standard();

    private Readings() {}

    static Reading.Found found(Reading reading) {
        assertThat(reading).isInstanceOf(Reading.Found.class);
        return (Reading.Found) reading;
    }

    static Reading.Refused refused(Reading reading) {
        assertThat(reading).isInstanceOf(Reading.Refused.class);
        return (Reading.Refused) reading;
    }

    static Reading.Ambiguous ambiguous(Reading reading) {
        assertThat(reading).isInstanceOf(Reading.Ambiguous.class);
        return (Reading.Ambiguous) reading;
    }

    static void assertAt(Reading reading, double latitude, double longitude, double tolerance) {
        Position position = found(reading).position();
        assertThat(position.latitude()).as("latitude of %s", reading).isCloseTo(latitude, within(tolerance));
        assertThat(Math.IEEEremainder(position.longitude() - longitude, 360))
                .as("longitude of %s", reading)
                .isCloseTo(0, within(tolerance));
    }

    /** Returns a position anywhere, but often on or beside the edge of a zone, a band or the globe. */
    static Position awkward(Random random) {
        return Position.of(angle(random, 90), angle(random, 180));
    }

    private static double angle(Random random, int limit) {
        double angle = (2 * random.nextDouble() - 1) * limit;
        double[] edges = {0, limit, -limit, 84, -80, Math.rint(angle)};
        double beside =
                edges[random.nextInt(edges.length)] + (random.nextInt(3) - 1) * Math.pow(10, -1 - random.nextInt(12));
        return random.nextInt(4) > 0 ? angle : Math.max(-limit, Math.min(limit, beside));
    }
}
