package app.waymark.cli.place;

import app.waymark.cli.trip.DatabaseOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code waymark place}. */
@Command(
        name = "place",
        description = "Keep a field notebook of places.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {Add.class, ListPlaces.class, Show.class, Edit.class, Delete.class, Import.class, Export.class})
public final class PlaceCommand {
    @Mixin
    DatabaseOption database = new DatabaseOption();
}
