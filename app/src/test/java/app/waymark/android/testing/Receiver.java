package app.waymark.android.testing;

import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.app.Application;
import android.content.Context;
import android.location.Location;
import android.location.LocationManager;
import android.os.Looper;
import android.os.SystemClock;
import java.time.Instant;
import org.robolectric.shadows.ShadowLocationManager;

/** Plays the device's location providers. */
public final class Receiver {
    private final Application app;
    private final ShadowLocationManager manager;

    Receiver(Application app) {
        this.app = app;
        manager = shadowOf((LocationManager) app.getSystemService(Context.LOCATION_SERVICE));
        switchOn(true);
    }

    public void grant() {
        shadowOf(app)
                .grantPermissions(Manifest.permission.ACCESS_FINE_LOCATION, Manifest.permission.ACCESS_COARSE_LOCATION);
    }

    public void switchOn(boolean on) {
        manager.setLocationEnabled(on);
        manager.setProviderEnabled(LocationManager.GPS_PROVIDER, on);
        manager.setProviderEnabled(LocationManager.NETWORK_PROVIDER, on);
    }

    /** Returns a location measured now, for a test to add to and {@link #send}. */
    public Location location(String provider, double latitude, double longitude, float accuracy) {
        Location location = new Location(provider);
        location.setLatitude(latitude);
        location.setLongitude(longitude);
        location.setAccuracy(accuracy);
        location.setTime(Instant.parse("2026-06-01T10:00:00Z").toEpochMilli() + SystemClock.elapsedRealtime());
        location.setElapsedRealtimeNanos(SystemClock.elapsedRealtimeNanos());
        return location;
    }

    public void gps(double latitude, double longitude, float accuracy) {
        send(location(LocationManager.GPS_PROVIDER, latitude, longitude, accuracy));
    }

    public void send(Location location) {
        manager.simulateLocation(location);
        shadowOf(Looper.getMainLooper()).idle();
    }

    /** Tells whether the app has any provider running. */
    @SuppressWarnings("deprecation")
    public boolean isListenedTo() {
        return !manager.getLocationUpdateListeners().isEmpty();
    }
}
