package app.waymark.notation;

import app.waymark.geodesy.Position;
import app.waymark.notation.Reading.Found;
import app.waymark.notation.Reading.Refused;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a position however a person wrote it.
 *
 * <pre>{@code
 * if (PositionReader.standard().read("we are at N 47°48.215' W 123°42.660'") instanceof Reading.Found found) {
 *     System.out.println(Notation.MGRS.write(found.position()));
 * }
 * }</pre>
 *
 * <p>A reader is immutable and can be shared between threads. It throws nothing for bad text, and takes time in
 * proportion to the text's length.
 */
public final class PositionReader {
    /** The most characters that {@link #read} accepts. */
    public static final int MAX_LENGTH = 65_536;

    private static final PositionReader STANDARD = new PositionReader(null, false, null, null, null);

    final @Nullable Notation notation;
    final boolean longitudeFirst;
    final @Nullable Position reference;
    private final @Nullable Hemisphere northOrSouth;
    private final @Nullable Hemisphere eastOrWest;

    private PositionReader(
            @Nullable Notation notation,
            boolean longitudeFirst,
            @Nullable Position reference,
            @Nullable Hemisphere northOrSouth,
            @Nullable Hemisphere eastOrWest) {
        this.notation = notation;
        this.longitudeFirst = longitudeFirst;
        this.reference = reference;
        this.northOrSouth = northOrSouth;
        this.eastOrWest = eastOrWest;
    }

    /** Returns the reader that takes every notation and assumes nothing. */
    public static PositionReader standard() {
        return STANDARD;
    }

    /** Returns a reader that takes one notation only, and needs no label to recognise it. */
    public PositionReader from(Notation only) {
        return new PositionReader(only, longitudeFirst, reference, northOrSouth, eastOrWest);
    }

    /** Returns a reader that takes two bare numbers as longitude, then latitude. Letters and labels still decide. */
    public PositionReader longitudeFirst() {
        return new PositionReader(notation, true, reference, northOrSouth, eastOrWest);
    }

    /**
     * Returns a reader that completes shorthand from a reference, picks a candidate that is clearly the nearest to it,
     * and warns of a position more than 100 km from it.
     */
    public PositionReader near(Position position) {
        return new PositionReader(notation, longitudeFirst, position, northOrSouth, eastOrWest);
    }

    /**
     * Returns a reader that takes a position to be in a hemisphere wherever the text does not say: it gives its sign to
     * an angle with no sign and no letter, and picks among candidates.
     */
    public PositionReader assuming(Hemisphere hemisphere) {
        return hemisphere.axis() == Axis.LATITUDE
                ? new PositionReader(notation, longitudeFirst, reference, hemisphere, eastOrWest)
                : new PositionReader(notation, longitudeFirst, reference, northOrSouth, hemisphere);
    }

    /** Reads the one position in a text, which may hold other words and numbers too. */
    public Reading read(String text) {
        if (text.length() > MAX_LENGTH) {
            return new Refused(Problem.TOO_LONG, "the text is longer than 64 KB", 0, text.length());
        }
        Found quick = QuickReader.read(text, this);
        return quick == null ? readInFull(text) : Resolver.warnIfFar(quick, reference);
    }

    /**
     * Reads a latitude and a longitude that were given apart, as in two fields of a form. Each must be an angle and
     * nothing more. The reading's indexes count through the latitude, one more, and then the longitude.
     */
    public Reading read(String latitude, String longitude) {
        return TwoFields.read(this, latitude, longitude);
    }

    /** Returns every position in a text, in order, with those that are ambiguous or were meant as one and are wrong. */
    public List<Finding> findAll(String text) {
        List<Finding> findings = new ArrayList<>();
        try {
            findAll(new StringReader(text), findings::add);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return findings;
    }

    /** Does the same for a text of any length, of which it holds no more than {@link #MAX_LENGTH} at a time. */
    public void findAll(Reader text, Consumer<Finding> findings) throws IOException {
        new Finder(this, findings).search(text);
    }

    /** Reads without the fast path. */
    Reading readInFull(String text) {
        CleanText clean = new CleanText(text);
        return new Resolver(this, clean).resolve(Scanner.matches(new Scan(this, clean.text), null));
    }

    /** Returns the side that is assumed on an axis, if any is. */
    public @Nullable Hemisphere assumed(Axis axis) {
        return axis == Axis.LATITUDE ? northOrSouth : eastOrWest;
    }

    boolean assumesHemisphere() {
        return northOrSouth != null || eastOrWest != null;
    }

    boolean allows(Position position) {
        return (northOrSouth == null || northOrSouth.contains(position))
                && (eastOrWest == null || eastOrWest.contains(position));
    }
}
