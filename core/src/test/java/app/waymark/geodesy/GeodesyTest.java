package app.waymark.geodesy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import app.waymark.testing.Peer;
import app.waymark.testing.SharedData;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GeodesyTest {
    @Test
    void thePublishedGeodesicsHoldToAMicrometre() {
        List<List<String>> rows = SharedData.rows("vectors/geodtest-1000.dat", " ");
        assertThat(rows).hasSize(1000);
        for (List<String> row : rows) {
            double[] v = row.stream().mapToDouble(Double::parseDouble).toArray();
            Position from = Position.of(v[0], v[1]);
            Position to = Position.of(v[3], v[4]);

            Course course = Geodesy.course(from, to);

            assertThat(course.metres()).isCloseTo(v[6], within(1e-6));
            assertThat(Geodesy.distance(from, to)).isCloseTo(v[6], within(1e-6));
            // An error of bearing times the reduced length is the miss at the far end.
            assertThat(Math.toRadians(course.initialBearing() - v[2]) * v[8]).isCloseTo(0, within(1e-6));
            assertThat(Math.toRadians(course.finalBearing() - v[5]) * v[8]).isCloseTo(0, within(1e-6));
            assertThat(Geodesy.distance(Geodesy.project(from, v[2], v[6]), to)).isLessThan(1e-6);
        }
    }

    @Test
    void shortHopsAgreeWithTheGeneralMethod() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            Position from = Position.of(random.nextDouble() * 180 - 90, random.nextDouble() * 360 - 180);
            double metres = random.nextDouble() * 1500;

            assertThat(Geodesy.distance(from, Geodesy.project(from, random.nextInt(360), metres)))
                    .isCloseTo(metres, within(1e-7));
        }
    }

    @Test
    void aQuarterOfTheMeridianAndOfTheEquatorHaveTheirKnownLengths() {
        assertThat(Geodesy.distance(Position.of(0, 0), Position.of(90, 0))).isCloseTo(10_001_965.729, within(1e-3));
        assertThat(Geodesy.course(Position.of(0, -135), Position.of(0, 135))).satisfies(course -> {
            assertThat(course.metres()).isCloseTo(6_378_137 * Math.PI / 2, within(1e-6));
            assertThat(course.initialBearing()).isEqualTo(270);
        });
    }

    @Test
    void anAreaAcrossTheAntimeridianAgreesWithPlanimeter() {
        String[] theirs =
                Peer.run("10 179\n10 -179\n12 -179\n", "Planimeter").strip().split(" ", -1);

        Area area = Geodesy.area(List.of(Position.of(12, -179), Position.of(10, -179), Position.of(10, 179)));

        assertThat(area.perimeterMetres()).isCloseTo(Double.parseDouble(theirs[1]), within(1e-5));
        assertThat(area.squareMetres()).isCloseTo(Double.parseDouble(theirs[2]), within(0.2));
    }

    @Test
    void anOutlineThatCrossesItselfIsNoticed() {
        Position a = Position.of(46, 7);
        Position b = Position.of(46, 7.001);
        Position c = Position.of(46.001, 7.001);
        Position d = Position.of(46.001, 7);

        assertThat(Geodesy.crossesItself(List.of(a, b, c, d))).isFalse();
        assertThat(Geodesy.crossesItself(List.of(a, b, c, d, a))).isFalse();
        assertThat(Geodesy.crossesItself(List.of(a, c, b, d))).isTrue();
        assertThat(Geodesy.crossesItself(List.of(a, b, d, c))).isTrue();
    }

    @Test
    void aPositionIsValidByConstruction() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Position.of(90.1, 0))
                .withMessageContaining("90.1");
        assertThatIllegalArgumentException().isThrownBy(() -> Position.of(0, Double.NaN));
        assertThat(Position.of(-0.0, 0)).isEqualTo(Position.of(0, 0)).hasSameHashCodeAs(Position.of(0, 0));
    }
}
