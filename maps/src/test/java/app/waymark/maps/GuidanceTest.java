package app.waymark.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.waymark.geodesy.Position;
import org.junit.jupiter.api.Test;

class GuidanceTest {
    @Test
    void guidanceAllowsForTheDeclination() {
        Guidance way = Guidance.of(Position.of(0, 0), 5, Position.of(0.01, 0), 10);
        assertThat(way.metres()).isCloseTo(1105.7, within(0.1));
        assertThat(way.magneticBearing()).isEqualTo(350);
        assertThat(way.turnFrom(80)).isEqualTo(270);
        assertThat(way.arrived()).isFalse();
        assertThat(Guidance.of(Position.of(0, 0), 5, Position.of(0.00004, 0), 10)
                        .arrived())
                .isTrue();
    }
}
