package app.waymark.cli;

import app.waymark.cli.io.Console;
import app.waymark.cli.io.Failure;
import app.waymark.cli.io.Subcommand;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns arguments into a command, through picocli. */
final class Parser {
    private Parser() {}

    /** Returns the command to run, or nothing once help or the version has been shown. */
    static Optional<Subcommand> parse(Console console, List<String> arguments) throws IOException {
        CommandLine parser = Commands.forArguments(arguments);
        List<CommandLine> path;
        try {
            path = parser.parseArgs(Arguments.separate(parser, arguments)).asCommandLineList();
        } catch (ParameterException e) {
            throw e.getCause() instanceof Failure failure ? failure : Failure.wrongCall(describe(e));
        }
        CommandLine last = path.get(path.size() - 1);
        for (CommandLine command : path) {
            if (command.isUsageHelpRequested()) {
                console.out().write(last.getUsageMessage(console.outHasColour() ? Ansi.ON : Ansi.OFF));
                return Optional.empty();
            }
        }
        if (parser.isVersionHelpRequested()) {
            String version = Parser.class.getPackage().getImplementationVersion();
            console.println("waymark " + (version == null ? "(not built as a jar)" : version));
            return Optional.empty();
        }
        Object command = last.getCommand();
        if (command instanceof Subcommand runnable) {
            return Optional.of(runnable);
        }
        throw Failure.wrongCall(
                "a command is needed\n" + last.getUsageMessage(Ansi.OFF).stripTrailing());
    }

    private static String describe(ParameterException e) {
        List<String> similar = e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
        return e.getMessage()
                + (similar.isEmpty() ? "" : "\nDid you mean " + similar.get(0) + "?")
                + "\nSee " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
    }
}
