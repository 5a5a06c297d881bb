package app.waymark.cli.place;

import app.waymark.cli.io.Console;
import app.waymark.cli.io.Failure;
import app.waymark.cli.io.JsonLine;
import app.waymark.trips.places.PlaceFiles;
import app.waymark.trips.places.PlaceImport;
import app.waymark.trips.places.PlaceStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code waymark place import}. */
@Command(name = "import", description = "Add the places in GPX, KML, KMZ, GeoJSON or CSV files, or in reports.")
final class Import extends OnPlaces {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Each is taken whole or not at all.")
    private List<String> files = List.of();

    @Override
    int run(Console console, PlaceStore store) throws IOException {
        int status = 0;
        for (String file : files) {
            PlaceImport result;
            try (InputStream in = console.open(file)) {
                result = PlaceFiles.read(store, in);
            } catch (FileSystemException e) {
                throw e;
            } catch (IOException e) {
                throw Failure.badData(file + ": " + e.getMessage());
            }
            result.warnings().forEach(warning -> console.warn(file + ": " + warning));
            status = result.refused() > 0 ? Failure.BAD_DATA : status;
            console.println(
                    json
                            ? new JsonLine()
                                    .put("file", file)
                                    .put("added", result.added())
                                    .put("known", result.known())
                                    .put("refused", result.refused())
                                    .put("media", result.media())
                                    .toString()
                            : Console.printable(file) + ": " + result.added() + " added, " + result.known()
                                    + " already there"
                                    + (result.refused() == 0 ? "" : ", " + result.refused() + " refused"));
        }
        return status;
    }
}
