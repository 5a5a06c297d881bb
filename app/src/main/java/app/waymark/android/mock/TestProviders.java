package app.waymark.android.mock;

import android.annotation.SuppressLint;
import android.content.Context;
import android.location.Location;
import android.location.LocationManager;
import android.os.Build;
import android.os.Process;
import androidx.core.app.AppOpsManagerCompat;
import androidx.core.location.LocationCompat;
import app.waymark.location.Fix;
import app.waymark.location.time.Clock;
import java.util.List;

/** Stands in for the platform's providers. All are replaced, or an app would jump between the walk and the desk. */
final class TestProviders {
    private static final List<String> NAMES = List.of(Fix.GPS, Fix.NETWORK, Fix.FUSED);

    private final LocationManager manager;

    TestProviders(Context context) {
        manager = (LocationManager) context.getSystemService(Context.LOCATION_SERVICE);
    }

    /** Tells whether the user has made Waymark the mock-location app. */
    static boolean areAllowed(Context context) {
        if (Build.VERSION.SDK_INT < Build.VERSION_CODES.M) {
            return "1"
                    .equals(android.provider.Settings.Secure.getString(context.getContentResolver(), "mock_location"));
        }
        return AppOpsManagerCompat.noteOpNoThrow(
                        context, "android:mock_location", Process.myUid(), context.getPackageName())
                == AppOpsManagerCompat.MODE_ALLOWED;
    }

    /** Throws a {@link SecurityException} unless that is allowed. */
    @SuppressLint("InlinedApi") // The constants have the values of those they replace.
    void add() {
        for (String name : NAMES) {
            remove(name);
            manager.addTestProvider(
                    name,
                    false,
                    false,
                    false,
                    false,
                    true,
                    true,
                    true,
                    android.location.provider.ProviderProperties.POWER_USAGE_LOW,
                    android.location.provider.ProviderProperties.ACCURACY_FINE);
            manager.setTestProviderEnabled(name, true);
        }
    }

    /** Reports a fix as measured now. Android refuses a location that lacks its accuracy or either time. */
    void send(Fix fix, Clock clock) {
        for (String name : NAMES) {
            Location location = new Location(name);
            location.setLatitude(fix.position().latitude());
            location.setLongitude(fix.position().longitude());
            location.setAccuracy((float) fix.accuracy().orElse(3));
            location.setTime(clock.now().toEpochMilli());
            location.setElapsedRealtimeNanos(clock.elapsedNanos());
            fix.speed().ifPresent(speed -> location.setSpeed((float) speed));
            fix.bearing().ifPresent(bearing -> location.setBearing((float) bearing));
            fix.altitude().ifPresent(altitude -> {
                location.setAltitude(altitude.metres());
                LocationCompat.setMslAltitudeMeters(location, altitude.metres());
            });
            manager.setTestProviderLocation(name, location);
        }
    }

    /** Gives the real providers back, and tells whether Android allowed that. */
    boolean remove() {
        try {
            NAMES.forEach(this::remove);
            return true;
        } catch (SecurityException deselected) {
            return false;
        }
    }

    private void remove(String name) {
        try {
            manager.removeTestProvider(name);
        } catch (IllegalArgumentException absent) {
            // Before Android 11 it is an error to remove one that is not there.
        }
    }
}
