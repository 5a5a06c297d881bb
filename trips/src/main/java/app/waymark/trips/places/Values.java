package app.waymark.trips.places;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values that files give as text. Each method returns null for what it would have to guess. */
final class Values {
    private static final double METRES_PER_FOOT = 0.3048;
    private static final Pattern LENGTH =
            Pattern.compile("(?:\u00B1|\\+/-)? ?([-+]?\\d{1,9}(?:[.,]\\d{1,20})?) ?(m|metres|meters|ft|feet)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern TIME = Pattern.compile("(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)"
            + "(?:[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?)?");

    private Values() {}

    /** Reads a length in metres, unless it says feet. "1,200" has two readings, and so none. */
    static @Nullable Double metres(String text) {
        Matcher length = LENGTH.matcher(text.replace('\u2212', '-').toLowerCase(Locale.ROOT));
        if (!length.matches()) {
            return null;
        }
        String number = String.valueOf(length.group(1));
        if (THOUSANDS.matcher(number).matches()) {
            return null;
        }
        double value = Double.parseDouble(number.replace(',', '.'));
        return String.valueOf(length.group(2)).startsWith("f") ? value * METRES_PER_FOOT : value;
    }

    static @Nullable Boolean yesOrNo(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1", "x", "done" -> true;
            case "no", "n", "false", "0" -> false;
            default -> null;
        };
    }

    /** Reads a date that starts with its year: in any other order, the day and the month could be swapped. */
    static @Nullable Instant time(String text, Consumer<String> warnings) {
        Matcher time = TIME.matcher(text.toUpperCase(Locale.ROOT));
        if (!time.matches()) {
            return null;
        }
        String zone = time.group(8);
        String fraction = time.group(7);
        try {
            Instant instant = LocalDateTime.of(
                            field(time, 1),
                            field(time, 2),
                            field(time, 3),
                            field(time, 4),
                            field(time, 5),
                            field(time, 6),
                            fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9)))
                    .toInstant(
                            zone == null || Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone));
            if (zone == null) {
                warnings.accept("times that name no zone were taken as UTC");
            }
            return instant;
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static int field(Matcher time, int group) {
        String digits = time.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
