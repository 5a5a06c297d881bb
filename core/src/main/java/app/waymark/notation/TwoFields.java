package app.waymark.notation;

import app.waymark.notation.Reading.Ambiguous;
import app.waymark.notation.Reading.Found;
import app.waymark.notation.Reading.Refused;
import java.util.ArrayList;
import java.util.List;

/** Reads a latitude and a longitude that come apart, by labelling each and handing both to the grammar. */
final class TwoFields {
    private static final String FIRST = "lat: ";
    private static final String SECOND = " ; lon: ";
    private static final int LONGEST = 200;

    private TwoFields() {}

    static Reading read(PositionReader reader, String latitude, String longitude) {
        int length = latitude.length() + 1 + longitude.length();
        Found quick = QuickReader.read(latitude, longitude, reader);
        if (quick != null) {
            return Resolver.warnIfFar(quick, reader.reference);
        } else if (latitude.trim().isEmpty()) {
            return new Refused(Problem.INCOMPLETE, "the latitude is missing", 0, latitude.length());
        } else if (longitude.trim().isEmpty()) {
            return new Refused(Problem.INCOMPLETE, "the longitude is missing", latitude.length() + 1, length);
        } else if (length > 2 * LONGEST) {
            return new Refused(Problem.TOO_LONG, "an angle has at most " + LONGEST + " characters", 0, length);
        }
        String text = FIRST + latitude + SECOND + longitude;
        Reading reading = reader.readInFull(text);
        if (reading instanceof Refused refused
                && refused.problem() != Problem.INCOMPLETE
                && refused.problem() != Problem.NO_POSITION
                && refused.problem() != Problem.UNCLEAR) {
            return new Refused(refused.problem(), refused.message(), 0, length);
        }
        boolean first = isAngle(reader, latitude);
        if (reading instanceof Refused || !first || !isAngle(reader, longitude)) {
            return first
                    ? notAnAngle(Axis.LONGITUDE, longitude, latitude.length() + 1)
                    : notAnAngle(Axis.LATITUDE, latitude, 0);
        } else if (reading instanceof Ambiguous ambiguous) {
            List<Found> candidates = new ArrayList<>();
            for (Found candidate : ambiguous.candidates()) {
                candidates.add(candidate.at(0, length));
            }
            return new Ambiguous(ambiguous.message(), candidates, 0, length);
        }
        return ((Found) reading).at(0, length);
    }

    private static boolean isAngle(PositionReader reader, String text) {
        Scan scan = new Scan(reader, new CleanText(text).text);
        for (Angle angle : AngleParser.parse(scan, 0)) {
            if (scan.skip(angle.to, ".,;\"", 2) == scan.size()) {
                return true;
            }
        }
        return false;
    }

    private static Refused notAnAngle(Axis axis, String text, int start) {
        return new Refused(
                Problem.MALFORMED,
                "the " + axis.noun + " is not an angle: " + text.trim(),
                start,
                start + text.length());
    }
}
