package app.waymark.location.nmea;

import app.waymark.geodesy.Position;
import app.waymark.location.nmea.Sentence.Kind;
import app.waymark.location.nmea.Sentence.Malformed;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers sentences into epochs, and carries the date from one to the next. */
final class Epochs {
    private static final int DAY = 86_400;

    /** The talker of each kind of sentence in the open epoch. */
    private final Map<Kind, Integer> heard = new EnumMap<>(Kind.class);

    private final Set<Kind> usual = EnumSet.noneOf(Kind.class);
    private NmeaEpoch.Builder open = new NmeaEpoch.Builder();
    private boolean openHasFraction;
    private boolean flushed;
    private long voids;
    private int day;
    private int lastSecond = -1;
    private @Nullable LocalDate dayZero;
    private @Nullable LocalDate firstDate;

    /** Takes a sentence, and returns the epoch that it ends. */
    @Nullable
    NmeaEpoch add(Kind kind, Sentence sentence) throws Malformed {
        switch (kind) {
            case ZDA -> calendar(sentence);
            case VTG -> {
                // The oldest form has four numbers and no letters between them.
                if (sentence.letter(9) != 'N') {
                    motion(sentence.magnitude(sentence.fields() > 6 ? 5 : 3), sentence.number(1));
                }
            }
            case GSA -> open.hdop = open.hdop == null ? positive(sentence.number(16)) : open.hdop;
            default -> {
                return timed(kind, sentence);
            }
        }
        return null;
    }

    boolean isComplete() {
        return !usual.isEmpty() && heard.keySet().containsAll(usual);
    }

    @Nullable
    NmeaEpoch flush() {
        if (flushed || heard.isEmpty()) {
            return null;
        }
        flushed = true;
        voids += open.position == null ? 1 : 0;
        return open.position == null ? null : open.build();
    }

    @Nullable
    LocalDate firstDate() {
        return firstDate;
    }

    long voids() {
        return voids;
    }

    private @Nullable NmeaEpoch timed(Kind kind, Sentence sentence) throws Malformed {
        int timeField = kind == Kind.GLL ? 5 : 1;
        LocalTime time = sentence.time(timeField);
        Position position = position(kind, sentence);
        boolean hasFraction = sentence.length(timeField) > 6;
        NmeaEpoch done = null;
        if (startsEpoch(kind, sentence.talker(), time, hasFraction)) {
            done = flush();
            usual.addAll(heard.keySet());
            heard.clear();
            open = new NmeaEpoch.Builder();
            flushed = false;
        }
        heard.put(kind, sentence.talker());
        if (time != null && (open.timeOfDay == null || (hasFraction && !openHasFraction))) {
            open.timeOfDay = time;
            openHasFraction = hasFraction;
        }
        if (kind == Kind.GST) {
            Double north = sentence.magnitude(6);
            Double east = sentence.magnitude(7);
            open.accuracy = north == null || east == null ? null : positive(round(Math.hypot(north, east)));
        } else if (position != null) {
            open.position = open.position == null || kind == Kind.GGA ? position : open.position;
            details(kind, sentence);
            // A receiver with no fix may not know the time either, so only a fix moves the calendar.
            if (time != null) {
                advance(time, kind == Kind.RMC ? sentence.shortDate(9) : null);
                dateOpenEpoch();
            }
        }
        return done;
    }

    private boolean startsEpoch(Kind kind, int talker, @Nullable LocalTime time, boolean hasFraction) {
        Integer earlier = heard.get(kind);
        if (heard.isEmpty() || (earlier != null && earlier == talker)) {
            return true;
        }
        LocalTime current = open.timeOfDay;
        if (time == null || current == null) {
            return false;
        }
        boolean exact = hasFraction && openHasFraction;
        return exact ? !time.equals(current) : time.toSecondOfDay() != current.toSecondOfDay();
    }

    private static @Nullable Position position(Kind kind, Sentence sentence) throws Malformed {
        return switch (kind) {
            case GGA -> sentence.letter(6) == '0' ? null : sentence.position(2);
            case GNS -> sentence.consistsOf(6, 'N') ? null : sentence.position(2);
            case RMC -> sentence.letter(2) == 'V' ? null : sentence.position(3);
            case GLL -> sentence.letter(6) == 'V' ? null : sentence.position(1);
            default -> null;
        };
    }

    private void details(Kind kind, Sentence sentence) {
        if (kind == Kind.RMC) {
            open.speed = null;
            motion(sentence.magnitude(7), sentence.number(8));
            open.simulated |= sentence.letter(12) == 'S';
        } else if (kind == Kind.GGA || kind == Kind.GNS) {
            Double satellites = positive(sentence.number(7));
            Double hdop = positive(sentence.number(8));
            open.satellites = satellites == null ? null : Integer.valueOf(satellites.intValue());
            open.hdop = hdop == null ? open.hdop : hdop;
            open.altitude = sentence.number(9);
            open.geoidSeparation = sentence.number(kind == Kind.GGA ? 11 : 10);
            open.simulated |= sentence.letter(6) == (kind == Kind.GGA ? '8' : 'S');
        }
    }

    private void motion(@Nullable Double knots, @Nullable Double bearing) {
        if (open.speed == null) {
            open.speed = knots == null ? null : Double.valueOf(round(knots * Sentence.KNOT));
            open.bearing = bearing;
        }
    }

    private void calendar(Sentence sentence) throws Malformed {
        LocalTime time = sentence.time(1);
        LocalDate date = sentence.longDate(2);
        if (time == null || date == null) {
            return;
        }
        advance(time, date);
        if (open.timeOfDay != null && open.timeOfDay.toSecondOfDay() == time.toSecondOfDay()) {
            dateOpenEpoch();
        }
    }

    private void advance(LocalTime time, @Nullable LocalDate date) {
        int second = time.toSecondOfDay();
        if (second < lastSecond - DAY / 2) {
            day++;
        } else if (lastSecond >= 0 && second > lastSecond + DAY - 60) {
            // A straggler from just before midnight.
            day--;
        }
        lastSecond = second;
        if (date != null) {
            dayZero = date.minusDays(day);
            firstDate = firstDate == null || usual.isEmpty() ? dayZero : firstDate;
        }
    }

    private void dateOpenEpoch() {
        open.day = day;
        open.date = dayZero == null ? null : dayZero.plusDays(day);
    }

    private static @Nullable Double positive(@Nullable Double value) {
        return value != null && value > 0 && Double.isFinite(value) ? value : null;
    }

    private static double round(double value) {
        return value < 1e9 ? Math.rint(value * 1000) / 1000 : value;
    }
}
