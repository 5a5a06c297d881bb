package app.waymark.location.nmea;

import app.waymark.geodesy.Position;
import app.waymark.internal.Decimals;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * The fields of the sentence being read, reused for the next. Field 0 is the address, such as {@code GPGGA}.
 *
 * <p>An empty or missing field reads as null. One that holds something impossible throws {@link Malformed}.
 */
final class Sentence {
    /** The standard allows 82 characters; receivers with more decimals go past that. */
    private static final int LONGEST = 400;

    static final double KNOT = 1852.0 / 3600;

    /** The kinds that say something of a fix. */
    enum Kind {
        GGA(10),
        RMC(10),
        GNS(10),
        GLL(5),
        VTG(5),
        GSA(17),
        GST(8),
        ZDA(5);

        private static final Kind[] ALL = values();

        final int fields;

        Kind(int fields) {
            this.fields = fields;
        }
    }

    /** A field holds what it cannot. */
    static final class Malformed extends Exception {
        Malformed() {
            super(null, null);
        }
    }

    private final StringBuilder text = new StringBuilder();
    private final int[] starts = new int[LONGEST + 2];
    private int commas;
    private int checksum;

    void clear() {
        text.setLength(0);
        commas = 0;
        checksum = 0;
    }

    /** Adds a character, and returns false if the sentence is too long for it. */
    boolean add(char c) {
        if (text.length() == LONGEST) {
            return false;
        }
        text.append(c);
        checksum ^= c;
        if (c == ',') {
            starts[++commas] = text.length();
        }
        return true;
    }

    int checksum() {
        return checksum;
    }

    int fields() {
        return commas + 1;
    }

    int talker() {
        return text.charAt(0) << 8 | text.charAt(1);
    }

    /** Returns null for other kinds, and for a maker's own sentences, which start with P. */
    @Nullable
    Kind kind() {
        if (commas == 0 || starts[1] != 6 || text.charAt(0) == 'P') {
            return null;
        }
        for (Kind kind : Kind.ALL) {
            String name = kind.name();
            if (text.charAt(2) == name.charAt(0)
                    && text.charAt(3) == name.charAt(1)
                    && text.charAt(4) == name.charAt(2)) {
                return kind;
            }
        }
        return null;
    }

    int length(int field) {
        return field > commas ? 0 : end(field) - start(field);
    }

    /** Returns a field's first character in upper case, or a space. */
    char letter(int field) {
        return length(field) == 0 ? ' ' : Character.toUpperCase(text.charAt(start(field)));
    }

    boolean consistsOf(int field, char c) {
        return length(field) > 0
                && text.substring(start(field), end(field))
                        .replace(c, ' ')
                        .trim()
                        .isEmpty();
    }

    /** Reads a value that a fix can do without, so that a receiver's {@code nan} costs only that value. */
    @Nullable
    Double number(int field) {
        double value = length(field) == 0 ? Double.NaN : Decimals.parse(text, start(field), end(field));
        return Double.isNaN(value) ? null : value;
    }

    @Nullable
    Double magnitude(int field) {
        Double value = number(field);
        return value == null || value < 0 ? null : value;
    }

    /** Reads the four fields of a position, from the first. */
    @Nullable
    Position position(int field) throws Malformed {
        if (length(field) == 0 && length(field + 2) == 0) {
            return null;
        }
        double latitude = angle(field, 'N', 'S');
        double longitude = angle(field + 2, 'E', 'W');
        if (!Position.isValid(latitude, longitude)) {
            throw new Malformed();
        }
        return Position.of(latitude, longitude);
    }

    @Nullable
    LocalTime time(int field) throws Malformed {
        if (length(field) == 0) {
            return null;
        }
        double value = required(field);
        int whole = (int) value;
        if (whole >= 240_000 || whole / 100 % 100 > 59 || whole % 100 > 60) {
            throw new Malformed();
        }
        // A leap second is held at the last moment of its minute.
        int micros = whole % 100 == 60 ? 999_000 : (int) Math.min(999_999, Math.round((value - whole) * 1e6));
        return LocalTime.of(whole / 10_000, whole / 100 % 100, Math.min(59, whole % 100), micros * 1000);
    }

    /** Reads {@code ddmmyy}. GPS began in 1980, which settles the century. */
    @Nullable
    LocalDate shortDate(int field) {
        Double value = magnitude(field);
        if (value == null) {
            return null;
        }
        int digits = value.intValue();
        return date(digits % 100 + (digits % 100 < 80 ? 2000 : 1900), digits / 100 % 100, digits / 10_000);
    }

    /** Reads day, month and year from three fields. */
    @Nullable
    LocalDate longDate(int field) {
        Double day = number(field);
        Double month = number(field + 1);
        Double year = number(field + 2);
        return day == null || month == null || year == null || length(field + 2) != 4
                ? null
                : date(year.intValue(), month.intValue(), day.intValue());
    }

    private static @Nullable LocalDate date(int year, int month, int day) {
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException unset) {
            return null;
        }
    }

    private double angle(int field, char positive, char negative) throws Malformed {
        double value = required(field);
        double degrees = Math.floor(value / 100);
        double minutes = value - degrees * 100;
        char side = letter(field + 1);
        if (minutes > 60 || (side != positive && side != negative)) {
            throw new Malformed();
        }
        // Ten decimals, a hundredth of a millimetre, drop the noise that the division leaves.
        double angle = Math.rint((degrees + minutes / 60) * 1e10) / 1e10;
        return side == negative ? -angle : angle;
    }

    private double required(int field) throws Malformed {
        Double value = magnitude(field);
        if (value == null) {
            throw new Malformed();
        }
        return value;
    }

    private int start(int field) {
        int start = starts[field];
        while (start < text.length() && text.charAt(start) == ' ') {
            start++;
        }
        return start;
    }

    private int end(int field) {
        int end = field == commas ? text.length() : starts[field + 1] - 1;
        while (end > start(field) && text.charAt(end - 1) == ' ') {
            end--;
        }
        return end;
    }
}
