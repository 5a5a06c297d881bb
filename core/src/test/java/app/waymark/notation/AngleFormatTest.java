package app.waymark.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AngleFormatTest {
    @ParameterizedTest
    @CsvSource({
        "SECONDS, 10.1, 10:6:0",
        "MINUTES, 12.999999999, 13:0",
        "DEGREES, -0.000000001, 0",
        "SECONDS, -0.5, -0:30:0",
        "SECONDS, 180, 180:0:0",
        "SECONDS, -74.044444, -74:2:39.9984",
        "MINUTES, 40.689167, 40:41.35002"
    })
    void roundingCarriesAndTheSignIsRight(AngleFormat format, double degrees, String text) {
        assertThat(format.format(degrees)).isEqualTo(text);
    }

    @Property(seed = "6")
    void whatIsFormattedParsesBack(
            @ForAll AngleFormat format, @ForAll @DoubleRange(min = -180, max = 180) @Scale(10) double degrees) {
        assertThat(AngleFormat.parse(format.format(degrees))).isCloseTo(degrees, within(0.51e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "999", "NaN", "1e3", "1::2", "1:2:3:4", "10:60", "10:5:60", "10.5:30", "180:0:1", "1:-2"})
    void whatAndroidLetsThroughIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> AngleFormat.parse(text));
    }

    @Test
    void aDecimalCommaIsReadAndALatitudeIsLimited() {
        assertThat(AngleFormat.parse("-0:30,0")).isEqualTo(-0.5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AngleFormat.parse("90:30", Axis.LATITUDE))
                .withMessage("latitude must be between -90 and 90, found 90:30");
    }
}
