package app.waymark.android.map;

import android.net.Uri;
import app.waymark.android.testing.ScreenshotTest;
import app.waymark.geodesy.Position;
import org.junit.Test;

public class MapScreenshots extends ScreenshotTest {
    @Test
    public void map() {
        launch();
        open(MapScreen.showing(Position.of(43.7394, 7.4253), false));
        shoot("map-grid");
        BackdropChoice.set(
                services.settings(), Uri.fromFile(sharedData("maps/monaco.map")).toString());
        shoot("map");
    }
}
