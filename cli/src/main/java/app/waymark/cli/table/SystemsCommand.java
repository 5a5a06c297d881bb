package app.waymark.cli.table;

import app.waymark.cli.io.Console;
import app.waymark.cli.io.Failure;
import app.waymark.cli.io.JsonLine;
import app.waymark.cli.io.Subcommand;
import app.waymark.systems.CoordinateSystem;
import app.waymark.systems.SystemEntry;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waymark systems}. */
@Command(
        name = "systems",
        description = "Find a coordinate system's EPSG code by its name.",
        footer = "%nExample: waymark systems long island feet")
public final class SystemsCommand extends Subcommand.WithJson {
    @Parameters(paramLabel = "WORDS", arity = "1..*", description = "Words of the name, or a code.")
    private List<String> words = List.of();

    @Option(names = "--limit", paramLabel = "N", description = "Show at most so many (default: 25).")
    private int limit = 25;

    @Override
    public int run(Console console) throws IOException {
        if (limit < 1) {
            throw Failure.wrongCall("--limit must be 1 or more, found " + limit);
        }
        String query = String.join(" ", words);
        List<SystemEntry> found = CoordinateSystem.search(query);
        if (found.isEmpty()) {
            throw Failure.badData("no coordinate system has all of '" + query + "' in its name; try fewer words");
        }
        for (SystemEntry system : found.subList(0, Math.min(limit, found.size()))) {
            console.println(json() ? object(system) : line(system));
        }
        if (found.size() > limit) {
            console.flush();
            console.note((found.size() - limit) + " more; add a word, or raise --limit");
        }
        return 0;
    }

    private static String object(SystemEntry system) {
        return new JsonLine()
                .put("code", system.code())
                .put("name", system.name())
                .put("unit", system.unit())
                .put("usable", system.usable())
                .toString();
    }

    private static String line(SystemEntry system) {
        return String.format(
                Locale.ROOT,
                "%-11s %s [%s]%s",
                system.code(),
                system.name(),
                system.unit(),
                system.usable() ? "" : " (not supported)");
    }
}
