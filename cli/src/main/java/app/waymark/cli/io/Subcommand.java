package app.waymark.cli.io;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A command that does something. One that only groups others, such as {@code track}, is a plain class with picocli's
 * annotation. Every command inherits {@code --help} and {@code --debug} from the top.
 */
public abstract class Subcommand {
    /**
     * Does the work and returns the exit status. A {@link Failure} or an {@link IOException} becomes a message, so
     * each must name the cause and the place.
     */
    public abstract int run(Console console) throws IOException, InterruptedException;

    /** Returns the value of a required argument, which picocli has already checked. */
    protected static <T> T required(@Nullable T argument) {
        return Objects.requireNonNull(argument);
    }

    /** A command that takes {@code --json}. If it fails, the failure is written as a JSON object too. */
    public abstract static class WithJson extends Subcommand {
        @Option(names = "--json", description = "Write one JSON object per result, one per line.")
        protected boolean json;

        /** Tells whether {@code --json} was given. */
        public final boolean json() {
            return json;
        }
    }
}
