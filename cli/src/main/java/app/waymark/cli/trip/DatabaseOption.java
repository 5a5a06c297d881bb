package app.waymark.cli.trip;

import app.waymark.cli.io.Console;
import app.waymark.cli.io.Failure;
import app.waymark.trips.database.Database;
import app.waymark.trips.database.JdbcDriver;
import java.io.File;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option {@code --db}. Mix it into a group of commands too, and it may also stand before the command's name. */
public final class DatabaseOption {
    @Option(
            names = "--db",
            paramLabel = "FILE",
            description = "The database. The default is WAYMARK_DB, or waymark.db in the data directory.")
    @Nullable
    String file;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    /** Opens the database, and tells the user if it had to be set aside. */
    public Database open(Console console) {
        String name = given().or(() -> console.variable("WAYMARK_DB")).orElse(null);
        if (name != null && (name.isEmpty() || name.equals("-"))) {
            throw Failure.wrongCall("--db takes the name of a file");
        }
        Database database = Database.open(new JdbcDriver(), name == null ? usual(console) : new File(name));
        database.setAside()
                .ifPresent(aside -> console.warn(database.file() + " was damaged and is set aside as " + aside
                        + "; what could be read of it is carried over"));
        return database;
    }

    private Optional<String> given() {
        String name = file;
        for (CommandSpec level = command; name == null && level != null; level = level.parent()) {
            OptionSpec option = level.findOption("--db");
            name = option == null ? null : option.getValue();
        }
        return Optional.ofNullable(name);
    }

    private static File usual(Console console) {
        String home = console.variable("HOME").orElse(System.getProperty("user.home"));
        String system = System.getProperty("os.name", "");
        String directory;
        if (system.startsWith("Windows")) {
            directory = console.variable("LOCALAPPDATA").orElse(home + "/AppData/Local");
        } else if (system.startsWith("Mac")) {
            directory = home + "/Library/Application Support";
        } else {
            directory = console.variable("XDG_DATA_HOME").orElse(home + "/.local/share");
        }
        return new File(directory, "waymark/waymark.db");
    }
}
