package app.waymark.table;

import app.waymark.internal.Decimals;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Turns a workbook's numbers into text: dates and times in ISO 8601, codes with their zeros, the rest in full. */
final class NumberFormats {
    private static final long MILLISECONDS_IN_DAY = 86_400_000;
    private static final double LAST_DAY = 2_958_466;

    private enum Kind {
        PLAIN,
        PADDED,
        DATE,
        TIME
    }

    private final Map<String, Kind> kinds = new HashMap<>();

    /** Returns the code of a format that Excel knows by number alone. */
    static String builtIn(String id) {
        return switch (id) {
            case "1" -> "0";
            case "2" -> "0.00";
            case "3" -> "#,##0";
            case "4" -> "#,##0.00";
            case "9" -> "0%";
            case "10" -> "0.00%";
            case "11" -> "0.00E+00";
            case "14", "15", "16", "17", "27", "28", "29", "30", "31", "36", "50", "57", "58" -> "yyyy-mm-dd";
            case "18", "19", "20", "21", "45", "47" -> "h:mm:ss";
            case "22" -> "yyyy-mm-dd h:mm";
            case "46" -> "[h]:mm:ss";
            default -> "";
        };
    }

    boolean isDate(String format) {
        return kinds.computeIfAbsent(format, NumberFormats::kind) == Kind.DATE;
    }

    private static Kind kind(String format) {
        String bare = format.length() > 255
                ? ""
                : format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|_.|general", "");
        if (bare.matches("00+")) {
            return Kind.PADDED;
        }
        return bare.contains("y") || bare.contains("d")
                ? Kind.DATE
                : bare.contains("h") || bare.contains("s") ? Kind.TIME : bare.contains("mmm") ? Kind.DATE : Kind.PLAIN;
    }

    /** Shows a number; a date counts days from the end of 1899. */
    String show(double value, String format) {
        Kind kind = kinds.computeIfAbsent(format, NumberFormats::kind);
        long milliseconds = Math.round(Math.abs(value) * MILLISECONDS_IN_DAY);
        if (kind == Kind.DATE && value >= 1 && value < LAST_DAY) {
            // Excel counts a 29 February 1900, which never was.
            LocalDate date = LocalDate.of(1899, 12, value < 60 ? 31 : 30).plusDays(milliseconds / MILLISECONDS_IN_DAY);
            long time = milliseconds % MILLISECONDS_IN_DAY;
            return time == 0 ? date.toString() : date + " " + LocalTime.ofNanoOfDay(time * 1_000_000);
        } else if (kind == Kind.TIME && Math.abs(value) < LAST_DAY) {
            StringBuilder time =
                    Decimals.appendPadded(new StringBuilder(value < 0 ? "-" : ""), milliseconds / 3_600_000, 2);
            Decimals.appendPadded(time.append(':'), milliseconds / 60_000 % 60, 2)
                    .append(':');
            return Decimals.trimZeros(Decimals.appendUnits(time, milliseconds % 60_000, 2, 3))
                    .toString();
        }
        String text = Decimals.exact(value);
        boolean code = kind == Kind.PADDED && value >= 0 && value == Math.rint(value);
        return code ? "0".repeat(Math.max(0, format.replaceAll("[^0]", "").length() - text.length())) + text : text;
    }
}
