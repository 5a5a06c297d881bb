package app.waymark.android.convert;

import app.waymark.android.R;
import app.waymark.android.shell.Screen;

/** The first screen. */
public final class ConvertScreen extends Screen {
    public ConvertScreen() {
        super(R.layout.convert);
    }
}
