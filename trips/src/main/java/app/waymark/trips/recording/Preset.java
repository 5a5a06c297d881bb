package app.waymark.trips.recording;

import app.waymark.location.LocationRequest;
import app.waymark.location.Priority;
import java.time.Duration;

/** Ways to trade a track's detail against the battery. All use satellites, since a track of network fixes misleads. */
public enum Preset {
    /** A fix every second. */
    DETAILED(1),
    /** A fix every five seconds, which is seven metres at a walk. */
    BALANCED(5),
    /** A fix every thirty seconds, between which a receiver can sleep. */
    LONG_LIFE(30);

    private final int seconds;

    Preset(int seconds) {
        this.seconds = seconds;
    }

    /** Returns the request to record with. */
    public LocationRequest request() {
        return LocationRequest.builder()
                .priority(Priority.HIGH_ACCURACY)
                .interval(Duration.ofSeconds(seconds))
                .fastestInterval(Duration.ZERO)
                .build();
    }
}
