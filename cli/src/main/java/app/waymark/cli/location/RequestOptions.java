package app.waymark.cli.location;

import app.waymark.cli.io.Failure;
import app.waymark.cli.io.Quantities;
import app.waymark.location.LocationRequest;
import app.waymark.location.Priority;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make a request. */
public final class RequestOptions {
    @Option(names = "--priority", paramLabel = "NAME", description = "high (the default), balanced, low or passive.")
    private String priority = "high";

    @Option(names = "--interval", paramLabel = "TIME", description = "The wished time between fixes (1s).")
    private String interval = "1s";

    @Option(names = "--fastest", paramLabel = "TIME", description = "The least time between fixes.")
    private @Nullable String fastest;

    @Option(names = "--max-wait", paramLabel = "TIME", description = "Deliver in batches, at least two intervals long.")
    private String maxWait = "0s";

    @Option(names = "--min-distance", paramLabel = "LENGTH", description = "The least distance between fixes.")
    private String minDistance = "0m";

    @Option(names = "--count", paramLabel = "N", description = "Stop after so many fixes.")
    private @Nullable Integer count;

    @Option(names = "--expire", paramLabel = "TIME", description = "Stop after this long.")
    private @Nullable String expire;

    @Option(names = "--coarse", description = "At most one fix in ten minutes, blurred to 2 km.")
    private boolean coarse;

    /** Returns the request for a recording, in which no source's fix keeps out another's unless the user says so. */
    public LocationRequest forRecording() {
        return (fastest == null ? builder().fastestInterval(Duration.ZERO) : builder()).build();
    }

    LocationRequest.Builder builder() {
        LocationRequest.Builder request = LocationRequest.builder()
                .priority(priority())
                .interval(Quantities.duration("--interval", interval))
                .maxWait(Quantities.duration("--max-wait", maxWait))
                .minDistance(Quantities.metres("--min-distance", minDistance))
                .coarse(coarse);
        if (fastest != null) {
            request.fastestInterval(Quantities.duration("--fastest", fastest));
        }
        if (expire != null) {
            boolean past = expire.startsWith("-");
            Duration span = Quantities.duration("--expire", past ? expire.substring(1) : expire);
            request.expireAfter(past ? span.negated() : span);
        }
        if (count != null && count < 1) {
            throw Failure.wrongCall("--count must be at least 1, found " + count);
        }
        return count == null ? request : request.count(count);
    }

    private Priority priority() {
        return switch (priority.toLowerCase(Locale.ROOT)) {
            case "high" -> Priority.HIGH_ACCURACY;
            case "balanced" -> Priority.BALANCED;
            case "low" -> Priority.LOW_POWER;
            case "passive" -> Priority.PASSIVE;
            default ->
                throw Failure.wrongCall("--priority takes high, balanced, low or passive, found \"" + priority + "\"");
        };
    }
}
