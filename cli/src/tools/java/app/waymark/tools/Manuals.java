package app.waymark.tools;

import app.waymark.cli.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes a man page for each command, and the completion for bash and zsh, from the commands' own help. */
public final class Manuals {
    private Manuals() {}

    /** Takes the directory to fill, and the version. */
    public static void main(String[] arguments) throws IOException {
        Path completions = Files.createDirectories(Path.of(arguments[0], "bash-completion", "completions"));
        Files.writeString(completions.resolve("waymark"), AutoComplete.bash("waymark", Commands.all()));
        write(Commands.all(), Files.createDirectories(Path.of(arguments[0], "man", "man1")), arguments[1]);
    }

    private static void write(CommandLine command, Path directory, String version) throws IOException {
        CommandSpec spec = command.getCommandSpec();
        String name = spec.qualifiedName("-");
        StringBuilder page = new StringBuilder(".\\\" -*- coding: utf-8 -*-\n.TH " + name.toUpperCase(Locale.ROOT)
                + " 1 \"\" \"Waymark " + version + "\"\n");
        page.append(".SH NAME\n")
                .append(roff(name + " - " + String.join(" ", spec.usageMessage().description())));
        page.append(".SH SYNOPSIS\n")
                .append(roff(new CommandLine.Help(spec, CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                        .synopsis(0)
                        .replaceAll("\\s+", " ")));
        page.append(".SH OPTIONS\n");
        for (ArgSpec argument : spec.args()) {
            String label = argument.arity().max() == 0 ? "" : argument.paramLabel();
            String term =
                    argument instanceof OptionSpec option ? String.join(", ", option.names()) + " " + label : label;
            page.append(".TP\n.B ").append(roff(term)).append(roff(String.join(" ", argument.description())));
        }
        page.append(spec.subcommands().isEmpty() ? "" : ".SH COMMANDS\n");
        for (CommandLine inner : spec.subcommands().values()) {
            CommandSpec innerSpec = inner.getCommandSpec();
            page.append(".TP\n.B ")
                    .append(roff(innerSpec.qualifiedName("-") + "(1)"))
                    .append(roff(String.join(" ", innerSpec.usageMessage().description())));
            write(inner, directory, version);
        }
        page.append(spec.usageMessage().footer().length == 0 ? "" : ".SH NOTES\n");
        for (String line : spec.usageMessage().footer()) {
            page.append(roff(line.replace("%n", ""))).append(".br\n");
        }
        Files.writeString(directory.resolve(name + ".1"), page);
    }

    private static String roff(String line) {
        return "\\&"
                + line.strip()
                        .replace("\\", "\\e")
                        .replace("-", "\\-")
                        .replace("'", "\\(aq")
                        .replace("\"", "\\(dq") + "\n";
    }
}
