package app.waymark.android.convert;

import app.waymark.android.testing.ScreenshotTest;
import org.junit.Test;

public class ConvertScreenshots extends ScreenshotTest {
    @Test
    public void convert() {
        launch();
        shoot("convert-empty");
    }
}
