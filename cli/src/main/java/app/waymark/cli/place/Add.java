package app.waymark.cli.place;

import app.waymark.cli.io.Console;
import app.waymark.cli.io.Failure;
import app.waymark.cli.io.JsonLine;
import app.waymark.cli.io.OutputFile;
import app.waymark.cli.io.Positions;
import app.waymark.cli.io.Quantities;
import app.waymark.cli.io.ReaderOptions;
import app.waymark.geodesy.Course;
import app.waymark.geodesy.Geodesy;
import app.waymark.geodesy.Position;
import app.waymark.notation.Notation;
import app.waymark.track.file.TrackFormat;
import app.waymark.trips.places.Media;
import app.waymark.trips.places.Place;
import app.waymark.trips.places.PlaceFiles;
import app.waymark.trips.places.PlaceImport;
import app.waymark.trips.places.PlaceQuery;
import app.waymark.trips.places.PlaceReport;
import app.waymark.trips.places.PlaceStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waymark place add}. */
@Command(name = "add", description = "Save a place.", footer = "%nExample: waymark place add \"Old well\" 46.8529, -121.7604 --note Dry")
final class Add extends OnPlaces {
    @Parameters(index = "0", paramLabel = "NAME", description = "Its title.")
    private String name = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "POSITION", description = "Where it is; its words are joined with spaces.")
    private List<String> words = List.of();

    @Mixin
    private PlaceOptions options = new PlaceOptions();

    @Override
    int run(Console console, PlaceStore store) throws IOException {
        Place place = Place.at(Positions.read(console, String.join(" ", words))).withTitle(name);
        long id = store.add(options.applyTo(place.withTime(Instant.now().truncatedTo(ChronoUnit.SECONDS)))).id();
        try {
            options.attach(console, store, id);
        } catch (Failure failure) {
            store.delete(List.of(id));
            store.purge(List.of(id));
            throw failure;
        }
        console.println(json ? object(store.get(id)).toString() : ListPlaces.line(console, store.get(id), Notation.DD, ""));
        return 0;
    }
}
