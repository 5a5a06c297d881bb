package app.waymark.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Keeps an argument such as {@code -33.86,151.21} from being taken for an option. */
final class Arguments {
    private Arguments() {}

    /** Returns the arguments with the options first and, after {@code --}, everything else in its order. */
    static String[] separate(CommandLine parser, List<String> arguments) {
        List<String> options = new ArrayList<>();
        List<String> operands = new ArrayList<>();
        CommandSpec command = parser.getCommandSpec();
        for (int i = 0; i < arguments.size(); i++) {
            String argument = arguments.get(i);
            CommandLine subcommand = command.subcommands().get(argument);
            OptionSpec option = command.optionsMap().get(argument);
            if (argument.equals("--")) {
                operands.addAll(arguments.subList(i + 1, arguments.size()));
                break;
            } else if (subcommand != null && operands.isEmpty()) {
                command = subcommand.getCommandSpec();
                options.add(argument);
            } else if (option != null && option.arity().max() > 0 && i + 1 < arguments.size()) {
                options.add(argument);
                options.add(arguments.get(++i));
            } else if (isOption(argument) || !command.subcommands().isEmpty()) {
                options.add(argument);
            } else {
                operands.add(argument);
            }
        }
        if (!operands.isEmpty()) {
            options.add("--");
            options.addAll(operands);
        }
        return options.toArray(new String[0]);
    }

    static boolean isOption(String argument) {
        int dashes = argument.startsWith("--") ? 2 : argument.startsWith("-") ? 1 : 0;
        return dashes > 0 && argument.length() > dashes && Character.isLetter(argument.charAt(dashes));
    }
}
