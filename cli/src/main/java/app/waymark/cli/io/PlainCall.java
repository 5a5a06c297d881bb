package app.waymark.cli.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a call with nothing unusual about it. Starting picocli takes several times as long as a conversion,
 * so the commands that scripts run most try this first, and leave help and every mistake to picocli.
 */
public record PlainCall(Map<String, String> options, List<String> operands) {
    /** Returns null unless each option is one of these, is given once, and has its value as the next argument. */
    public static @Nullable PlainCall parse(List<String> arguments, List<String> flags, List<String> valued) {
        PlainCall call = new PlainCall(new HashMap<>(), new ArrayList<>());
        for (int i = 1; i < arguments.size(); i++) {
            String argument = arguments.get(i);
            boolean hasValue = valued.contains(argument) && i + 1 < arguments.size() && isValue(arguments.get(i + 1));
            if (isValue(argument)) {
                call.operands.add(argument);
            } else if (!(hasValue || flags.contains(argument))
                    || call.options.put(argument, hasValue ? arguments.get(++i) : "") != null) {
                return null;
            }
        }
        return call;
    }

    private static boolean isValue(String argument) {
        return argument.length() < 2 || argument.charAt(0) != '-' || Character.isDigit(argument.charAt(1));
    }

    public boolean has(String option) {
        return options.containsKey(option);
    }

    /** Tells whether an option is absent or a small whole number. */
    public boolean isCount(String option) {
        String value = options.get(option);
        return value == null || value.matches("[0-9]{1,4}");
    }

    /** Returns the value of an option for which {@link #isCount} holds. */
    public @Nullable Integer count(String option) {
        String value = options.get(option);
        return value == null ? null : Integer.valueOf(value);
    }

    public @Nullable String get(String option) {
        return options.get(option);
    }
}
