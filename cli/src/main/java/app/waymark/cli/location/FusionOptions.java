package app.waymark.cli.location;

import app.waymark.cli.io.Failure;
import app.waymark.location.fusion.Fusion;
import picocli.CommandLine.Option;

/** The options that say how the sources' fixes become one answer. */
final class FusionOptions {
    @Option(names = "--unfused", description = "Give the sources' own fixes.")
    boolean unfused;

    @Option(
            names = "--fusion",
            paramLabel = "NAME",
            description = "standard (the default), or classic for the baseline.")
    private String policy = "standard";

    Fusion policy() {
        return switch (policy) {
            case "standard" -> Fusion.standard();
            case "classic" -> Fusion.classic();
            default -> throw Failure.wrongCall("--fusion takes standard or classic, found \"" + policy + "\"");
        };
    }
}
