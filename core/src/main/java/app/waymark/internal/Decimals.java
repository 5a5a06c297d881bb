package app.waymark.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Reads and writes decimal numbers, with a point in every locale and many times faster than the platform does. */
public final class Decimals {
    private static final long[] POWERS = new long[19];
    private static final long EXACT_LIMIT = 1L << 53;

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = POWERS[i - 1] * 10;
        }
    }

    private Decimals() {}

    /** Returns ten to a power from 0 to 18. */
    public static long power(int exponent) {
        return POWERS[exponent];
    }

    /** Returns the number that the whole text spells, or NaN. */
    public static double parse(CharSequence text) {
        return parse(text, 0, text.length());
    }

    /**
     * Returns the nearest double to a number with an optional sign, point and exponent, or NaN if the range holds
     * anything else or the number is too large to be finite.
     */
    public static double parse(CharSequence text, int start, int end) {
        boolean negative = start < end && text.charAt(start) == '-';
        int at = negative || (start < end && text.charAt(start) == '+') ? start + 1 : start;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; at < end; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + (c - '0');
                digits++;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        if (digits == 0 || (at < end && !isExponent(text, at, end))) {
            return Double.NaN;
        }
        if (at == end && digits < POWERS.length && mantissa <= EXACT_LIMIT) {
            // Both operands are exact, so the one rounding gives the nearest double.
            double value = point < 0 ? (double) mantissa : (double) mantissa / (double) POWERS[digits - point];
            return negative ? -value : value;
        }
        double value = Double.parseDouble(text.subSequence(start, end).toString());
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    private static boolean isExponent(CharSequence text, int start, int end) {
        int at = start + 1;
        if (at < end && (text.charAt(at) == '-' || text.charAt(at) == '+')) {
            at++;
        }
        int digits = at;
        while (at < end && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return (text.charAt(start) | 0x20) == 'e' && at == end && at > digits;
    }

    /** Returns a finite number rounded to so many decimals, from 0 to 18. */
    public static String fixed(double value, int decimals) {
        return appendFixed(new StringBuilder(), value, decimals).toString();
    }

    /** Appends a finite number rounded to so many decimals, from 0 to 18. What rounds to zero has no sign. */
    public static StringBuilder appendFixed(StringBuilder out, double value, int decimals) {
        double scaled = Math.abs(value) * (double) POWERS[decimals];
        if (!(scaled < (double) EXACT_LIMIT)) {
            return out.append(BigDecimal.valueOf(value)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .toPlainString());
        }
        long units = Math.round(scaled);
        if (value < 0 && units != 0) {
            out.append('-');
        }
        return appendUnits(out, units, 1, decimals);
    }

    /** Appends a finite number rounded to at most so many decimals, without trailing zeros. */
    public static StringBuilder appendTrimmed(StringBuilder out, double value, int decimals) {
        appendFixed(out, value, decimals);
        return decimals == 0 ? out : trimZeros(out);
    }

    /** Removes the trailing zeros of a number with a point, and the point if nothing is left after it. */
    public static StringBuilder trimZeros(StringBuilder out) {
        int end = out.length();
        while (out.charAt(end - 1) == '0') {
            end--;
        }
        out.setLength(out.charAt(end - 1) == '.' ? end - 1 : end);
        return out;
    }

    /** Returns a finite number as {@link #appendExact} writes it. */
    public static String exact(double value) {
        return appendExact(new StringBuilder(), value).toString();
    }

    /** Appends a finite number so that it reads back as the same double, briefly and without an exponent. */
    public static StringBuilder appendExact(StringBuilder out, double value) {
        double size = Math.abs(value);
        if (size < 1e6 && (double) Math.round(size * 1e9) / 1e9 == size) {
            return appendTrimmed(out, value, 9);
        }
        if (size >= 1e-3 && size < 1e7) {
            return trimZeros(out.append(value));
        }
        return out.append(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    /** Appends a count of the last decimal place, with the whole part padded by zeros to a width. */
    public static StringBuilder appendUnits(StringBuilder out, long units, int width, int decimals) {
        long whole = units / POWERS[decimals];
        appendPadded(out, whole, width);
        return decimals == 0 ? out : appendPadded(out.append('.'), units - whole * POWERS[decimals], decimals);
    }

    /** Appends a number that is not negative, padded by zeros to a width of at most 19. */
    public static StringBuilder appendPadded(StringBuilder out, long value, int width) {
        for (int digits = width - 1; digits > 0 && value < POWERS[digits]; digits--) {
            out.append('0');
        }
        return value <= Integer.MAX_VALUE ? out.append((int) value) : out.append(value);
    }
}
