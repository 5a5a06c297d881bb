package app.waymark.location.nmea;

import app.waymark.internal.Internal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads NMEA 0183, one character at a time, into epochs that have a position.
 *
 * <p>GGA, RMC, GNS, GLL, VTG, GSA, GST and ZDA are read from any talker. A sentence is found wherever it starts, so
 * binary packets, comments and a logger's prefixes do no harm. A sentence may lack its checksum, unless its kind has had
 * one before. Memory does not grow with the input.
 *
 * <pre>{@code
 * for (int c = in.read(); c >= 0; c = in.read()) {
 *     NmeaEpoch epoch = parser.accept((char) c);
 *     if (epoch != null) use(epoch);
 * }
 * NmeaEpoch last = parser.finish();
 * }</pre>
 */
@Internal
public final class NmeaParser {
    private enum State {
        OUTSIDE,
        BODY,
        FIRST_DIGIT,
        SECOND_DIGIT
    }

    private final Sentence sentence = new Sentence();
    private final Epochs epochs = new Epochs();
    private final Set<Sentence.Kind> checksummed = EnumSet.noneOf(Sentence.Kind.class);
    private State state = State.OUTSIDE;
    private int firstDigit;
    private char previous;
    private long line = 1;
    private long sentences;
    private long damaged;
    private long firstDamagedLine;
    private boolean cutOff;

    /** Starts at the beginning of a stream. */
    public NmeaParser() {}

    /** Takes the next character or byte, and returns the epoch before it if that is now known to be over. */
    public @Nullable NmeaEpoch accept(char c) {
        NmeaEpoch done = state == State.OUTSIDE ? null : continueSentence(c);
        if (c == '$') {
            sentence.clear();
            state = State.BODY;
        } else if (c == '\r' || (c == '\n' && previous != '\r')) {
            line++;
        }
        previous = c;
        return done;
    }

    /** Tells whether the open epoch has had every kind of sentence that earlier ones had, so that none is awaited. */
    public boolean isEpochComplete() {
        return epochs.isComplete();
    }

    /** Returns the open epoch without waiting for the next; whatever else comes for its time is then ignored. */
    public @Nullable NmeaEpoch flush() {
        return epochs.flush();
    }

    /** Ends the stream, and returns its last epoch. A sentence left unfinished is dropped; see {@link #isCutOff}. */
    public @Nullable NmeaEpoch finish() {
        cutOff = state != State.OUTSIDE && sentence.kind() != null;
        state = State.OUTSIDE;
        return epochs.flush();
    }

    /** Tells whether the stream finished within a sentence about a fix. */
    public boolean isCutOff() {
        return cutOff;
    }

    /** Returns the date on which the stream began, once known: add {@link NmeaEpoch#day} to date an earlier epoch. */
    public @Nullable LocalDate firstDate() {
        return epochs.firstDate();
    }

    /** Returns how many sound sentences there were, of any kind. */
    public long sentences() {
        return sentences;
    }

    /** Returns how many epochs had no position, because the receiver had no fix. */
    public long voidEpochs() {
        return epochs.voids();
    }

    /** Returns how many sentences about a fix were dropped for a wrong checksum, a break or an impossible value. */
    public long damagedSentences() {
        return damaged;
    }

    /** Returns the line of the first of those, counted from 1, or 0. */
    public long firstDamagedLine() {
        return firstDamagedLine;
    }

    private @Nullable NmeaEpoch continueSentence(char c) {
        if (state == State.FIRST_DIGIT) {
            firstDigit = Character.digit(c, 16);
            state = State.SECOND_DIGIT;
            return firstDigit < 0 ? drop() : null;
        }
        if (state == State.SECOND_DIGIT) {
            int digit = Character.digit(c, 16);
            return digit >= 0 && firstDigit * 16 + digit == sentence.checksum() ? take(true) : drop();
        }
        if (c == '*') {
            state = State.FIRST_DIGIT;
            return null;
        }
        if (c == '\r' || c == '\n') {
            return take(false);
        }
        return c >= ' ' && c <= '~' && c != '$' && sentence.add(c) ? null : drop();
    }

    private @Nullable NmeaEpoch take(boolean verified) {
        state = State.OUTSIDE;
        Sentence.Kind kind = sentence.kind();
        if (kind == null) {
            sentences += verified && sentence.fields() > 1 ? 1 : 0;
            return null;
        }
        if (verified) {
            checksummed.add(kind);
        } else if (checksummed.contains(kind) || sentence.fields() < kind.fields) {
            return drop();
        }
        try {
            NmeaEpoch done = epochs.add(kind, sentence);
            sentences++;
            return done;
        } catch (Sentence.Malformed e) {
            return drop();
        }
    }

    private @Nullable NmeaEpoch drop() {
        state = State.OUTSIDE;
        if (sentence.kind() != null && damaged++ == 0) {
            firstDamagedLine = line;
        }
        return null;
    }
}
