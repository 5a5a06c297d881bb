package app.waymark.android.store;

import app.waymark.android.Services;
import app.waymark.trips.database.Database;
import app.waymark.trips.store.TripStore;

/** The process's one database and the trips in it. Getting either may open the file, so ask on a worker. */
public final class Stores {
    public static final Services.Key<Database> DATABASE = new Services.Key<>(
            services -> Database.open(new AndroidDriver(), services.context().getDatabasePath("waymark.db")));

    public static final Services.Key<TripStore> TRIPS =
            new Services.Key<>(services -> new TripStore(services.get(DATABASE)));

    private Stores() {}
}
