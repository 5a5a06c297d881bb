package app.waymark.android;

import android.app.Application;

/** Holds the {@link Services} for as long as the process lives. */
public final class WaymarkApp extends Application {
    private final Services services = new Services(this);

    Services services() {
        return services;
    }
}
