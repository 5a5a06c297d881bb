package app.waymark.cli.io;

import app.waymark.internal.Decimals;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Lengths, durations and speeds, as options give them and as results show them. */
public final class Quantities {
    private static final List<Unit> LENGTHS = List.of(
            new Unit("m", 1),
            new Unit("km", 1000),
            new Unit("mi", 1609.344),
            new Unit("nmi", 1852),
            new Unit("ft", 0.3048),
            new Unit("yd", 0.9144));
    private static final List<Unit> DURATIONS = List.of(
            new Unit("s", 1),
            new Unit("ms", 0.001),
            new Unit("m", 60),
            new Unit("min", 60),
            new Unit("h", 3600),
            new Unit("d", 86_400));
    private static final List<Unit> SPEEDS = List.of(
            new Unit("m/s", 1),
            new Unit("km/h", 1 / 3.6),
            new Unit("kph", 1 / 3.6),
            new Unit("mph", 0.44704),
            new Unit("kn", 1852. / 3600),
            new Unit("kt", 1852. / 3600));

    private record Unit(String symbol, double size) {}

    private Quantities() {}

    /** Reads a length such as 2.5km; a bare number is metres. Anything else, or a negative one, is a wrong call. */
    public static double metres(String option, String text) {
        return read(option, text, LENGTHS, "a length such as 500m, 2.5km, 3mi, 1nmi or 100ft");
    }

    /** Reads a duration such as 5m; a bare number is seconds. */
    public static Duration duration(String option, String text) {
        double seconds = read(option, text, DURATIONS, "a duration such as 500ms, 1s, 5m or 2h");
        return Duration.ofMillis(Math.round(seconds * 1000));
    }

    /** Reads a speed such as 5km/h; a bare number is metres per second. */
    public static double metresPerSecond(String option, String text) {
        return read(option, text, SPEEDS, "a speed such as 5km/h, 1.4m/s, 3mph or 6kn");
    }

    /** Shows a length in metres or kilometres. */
    public static String showLength(double metres) {
        return metres < 999.5 ? Decimals.fixed(metres, 0) + " m" : Decimals.fixed(metres / 1000, 2) + " km";
    }

    private static double read(String option, String text, List<Unit> units, String wanted) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        int end = lower.length();
        while (end > 0 && !Character.isDigit(lower.charAt(end - 1))) {
            end--;
        }
        double number = Decimals.parse(lower, 0, end);
        String symbol = lower.substring(end).strip();
        if (number < 0) {
            throw Failure.wrongCall(option + " cannot be negative, found " + text);
        }
        for (Unit unit : units) {
            if ((symbol.isEmpty() || symbol.equals(unit.symbol())) && Double.isFinite(number * unit.size())) {
                return number * unit.size();
            }
        }
        throw Failure.wrongCall(option + " takes " + wanted + ", found \"" + text + "\"");
    }
}
