package app.waymark.android.mock;

import android.location.Location;
import android.location.LocationManager;
import androidx.core.location.LocationCompat;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowLocationManager;

/** Adds test providers, which Robolectric lacks, with the refusals of the real ones. */
@Implements(LocationManager.class)
public class MockLocationManager extends ShadowLocationManager {
    final Set<String> testProviders = new TreeSet<>();
    final List<Location> sent = new ArrayList<>();
    boolean selected = true;

    @Implementation
    protected void addTestProvider(
            String name,
            boolean network,
            boolean satellite,
            boolean cell,
            boolean cost,
            boolean altitude,
            boolean speed,
            boolean bearing,
            int power,
            int accuracy) {
        check(testProviders.add(name), name + " already exists");
    }

    @Implementation
    protected void setTestProviderEnabled(String name, boolean enabled) {
        check(testProviders.contains(name), name + " is unknown");
    }

    @Implementation
    protected void removeTestProvider(String name) {
        check(testProviders.remove(name), name + " is unknown");
    }

    @Implementation
    protected void setTestProviderLocation(String name, Location location) {
        check(testProviders.contains(name), name + " is unknown");
        check(
                location.hasAccuracy() && location.getTime() != 0 && location.getElapsedRealtimeNanos() != 0,
                "incomplete");
        LocationCompat.setMock(location, true);
        if (name.equals(LocationManager.GPS_PROVIDER)) {
            sent.add(location);
            simulateLocation(location);
        }
    }

    private void check(boolean fine, String otherwise) {
        if (!selected) {
            throw new SecurityException("not allowed to perform MOCK_LOCATION");
        } else if (!fine) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
