package app.waymark.cli.trip;

import app.waymark.cli.io.Console;
import app.waymark.trips.database.Database;
import app.waymark.trips.store.Trip;
import app.waymark.trips.store.TripStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code waymark trip rename}, {@code finish} and {@code delete}. */
final class Editing {
    private Editing() {}

    abstract static class Edit extends StoreCommand {
        @Parameters(index = "0", paramLabel = "ID", description = "The trip's number.")
        long id;

        /** Makes the change, and returns the trip to report. */
        abstract Trip change(TripStore store);

        abstract String verb();

        @Override
        protected int run(Console console, Database database) throws IOException {
            Trip trip = change(new TripStore(database));
            console.println(json() ? TripText.json(trip) : verb() + " " + TripText.brief(trip));
            return 0;
        }
    }

    @Command(name = "rename", description = "Give a trip another name.")
    static final class Rename extends Edit {
        @Parameters(index = "1..*", arity = "1..*", paramLabel = "NAME", description = "The new name.")
        List<String> words = new ArrayList<>();

        @Override
        Trip change(TripStore store) {
            store.rename(id, String.join(" ", words));
            return store.get(id);
        }

        @Override
        String verb() {
            return "Renamed";
        }
    }

    @Command(name = "finish", description = "Mark an interrupted or paused trip as finished.")
    static final class Finish extends Edit {
        @Override
        Trip change(TripStore store) {
            store.finish(id);
            return store.get(id);
        }

        @Override
        String verb() {
            return "Finished";
        }
    }

    @Command(name = "delete", description = "Delete a trip for good.")
    static final class Delete extends Edit {
        @Override
        Trip change(TripStore store) {
            Trip trip = store.get(id);
            store.delete(id);
            return trip;
        }

        @Override
        String verb() {
            return "Deleted";
        }
    }
}
