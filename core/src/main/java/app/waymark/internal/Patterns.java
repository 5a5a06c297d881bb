package app.waymark.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * String's methods for regular expressions, without compiling one anew for each text. Expressions are kept for good, so
 * none may come from input.
 */
public final class Patterns {
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private Patterns() {}

    public static boolean matches(String text, String expression) {
        return of(expression).matcher(text).matches();
    }

    public static String replaceAll(String text, String expression, String replacement) {
        return of(expression).matcher(text).replaceAll(replacement);
    }

    public static String replaceFirst(String text, String expression, String replacement) {
        return of(expression).matcher(text).replaceFirst(replacement);
    }

    public static Pattern of(String expression) {
        Pattern known = COMPILED.get(expression);
        return known != null ? known : COMPILED.computeIfAbsent(expression, Pattern::compile);
    }
}
