package app.waymark.android.map;

import androidx.lifecycle.LiveData;
import app.waymark.android.Services;
import app.waymark.android.store.Stores;
import app.waymark.maps.internal.scene.Trail;
import app.waymark.track.ForwardingSink;
import app.waymark.track.Waypoint;
import app.waymark.trips.database.Database;
import app.waymark.trips.database.StoreException;
import app.waymark.trips.store.Trip;
import app.waymark.trips.store.TripStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Stored trips as trails, which follow the store for as long as they are watched. */
final class Trails extends LiveData<Trails.Shown> {
    /**
     * What there is to show.
     *
     * @param recording whether one of the trips is being recorded
     * @param failure why they could not be read, or empty
     */
    record Shown(List<Trail> trails, List<Waypoint> waypoints, boolean recording, String failure) {}

    /** One trip, and how far it has been read. */
    private static final class Followed {
        final Trail trail = new Trail("");
        final List<Waypoint> waypoints = new ArrayList<>();
        long mark;
        long points;
    }

    private final Services services;
    private final long[] ids;
    private final Map<Long, Followed> followed = new HashMap<>();
    private final AtomicBoolean waiting = new AtomicBoolean();
    private Database.@Nullable Handle observer;

    Trails(Services services, long... ids) {
        this.services = services;
        this.ids = ids.clone();
    }

    @Override
    protected void onActive() {
        refresh();
    }

    @Override
    protected void onInactive() {
        services.slow().execute(this::stopObserving);
    }

    private synchronized void stopObserving() {
        if (observer != null && !hasActiveObservers()) {
            observer.close();
            observer = null;
        }
    }

    /** Changes that come faster than they are read are read together. */
    private void refresh() {
        if (waiting.compareAndSet(false, true)) {
            services.slow().execute(this::read);
        }
    }

    private synchronized void read() {
        waiting.set(false);
        List<Trail> trails = new ArrayList<>();
        List<Waypoint> waypoints = new ArrayList<>();
        boolean recording = false;
        String failure = "";
        try {
            TripStore store = services.get(Stores.TRIPS);
            if (observer == null && hasActiveObservers()) {
                observer = store.observe(this::refresh);
            }
            for (long id : ids) {
                Optional<Trip> trip = store.find(id);
                if (trip.isPresent()) {
                    Followed one = catchUp(store, trip.get());
                    trails.add(one.trail);
                    waypoints.addAll(one.waypoints);
                    recording |= trip.get().state() == Trip.State.RECORDING;
                }
            }
        } catch (IOException | StoreException e) {
            followed.clear();
            failure = String.valueOf(e.getMessage());
        }
        postValue(new Shown(trails, waypoints, recording, failure));
    }

    private Followed catchUp(TripStore store, Trip trip) throws IOException {
        Followed known = followed.get(trip.id());
        // A trip with fewer points than were read has been trimmed.
        boolean anew = known == null || known.points > trip.statistics().points();
        Followed one = known == null || anew ? new Followed() : known;
        followed.put(trip.id(), one);
        if (anew && trip.statistics().waypoints() > 0) {
            store.source(trip.id()).sendTo(new ForwardingSink(point -> {}) {
                @Override
                public void waypoint(Waypoint waypoint) {
                    one.waypoints.add(waypoint);
                }
            });
        }
        one.mark = store.sendAfter(trip.id(), one.mark, one.trail);
        one.points = trip.statistics().points();
        one.trail.rename(trip.name());
        one.trail.setGrowing(trip.state() == Trip.State.RECORDING || trip.state() == Trip.State.PAUSED);
        return one;
    }
}
