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

/** {@code waymark place show}. */
@Command(name = "show", description = "Write a place as a report, which place import reads back.")
final class Show extends OnPlaces {
    @Parameters(paramLabel = "ID", description = "The place.")
    private long id;

    @Override
    int run(Console console, PlaceStore store) throws IOException {
        Place place = store.get(id);
        console.out().write(json ? object(place) + "\n" : Console.printable(PlaceReport.write(place)));
        console.flush();
        for (Media media : json ? List.<Media>of() : place.media()) {
            console.note((media.kind() == Media.Kind.PHOTO ? "photo: " : "voice note: ") + media.file());
        }
        return 0;
    }
}
