package app.waymark.maps.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.waymark.geodesy.Position;
import app.waymark.grid.Utm;
import app.waymark.maps.internal.scene.Viewport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UtmGridTest {
    @ParameterizedTest
    @CsvSource({
        "47.1, 11.3, 14, 1000, 32T",
        "50.8, 12, 12, 10000, 32U 33U",
        "0, 180, 15, 1000, 60M 1M 60N 1N",
        "60, 3, 9, 10000, 31V 32V",
        "78, 21, 7, 100000, 33X 35X",
        "-33.9, 18.4, 20, 10, 34H"
    })
    void everyLineLiesOnItsValueInItsOwnZone(double latitude, double longitude, int zoom, int spacing, String cells) {
        Viewport view = Viewport.of(900, 700, 1)
                .centredOn(Position.of(latitude, longitude))
                .atZoom(zoom);
        UtmGrid grid = new UtmGrid(view);

        assertThat(grid.spacing()).isEqualTo(spacing);
        assertThat(grid.cells())
                .extracting(cell -> cell.zone() + "" + cell.band())
                .containsExactly(cells.split(" ", -1));
        int lines = 0;
        for (UtmGrid.Cell cell : grid.cells()) {
            for (UtmGrid.GridLine line : grid.lines(cell)) {
                lines++;
                for (double[] stroke : line.strokes()) {
                    Utm middle = Utm.of(view.positionAt((stroke[0] + stroke[2]) / 2, (stroke[1] + stroke[3]) / 2));
                    // The equator is 0 from the north and 10,000 km from the south.
                    assertThat(Math.IEEEremainder(
                                    (line.easting() ? middle.easting() : middle.northing()) - line.metres(), 1e7))
                            .isCloseTo(0, within(view.metresPerPixel()));
                }
            }
        }
        assertThat(lines).isGreaterThanOrEqualTo((int) (1600 * view.metresPerPixel() / spacing) - 2);
    }
}
