package app.waymark.cli.io;

import app.waymark.geodesy.Position;
import app.waymark.notation.Notation;
import app.waymark.notation.PositionReader;
import app.waymark.notation.Reading;
import app.waymark.notation.Reading.Ambiguous;
import app.waymark.notation.Reading.Found;
import app.waymark.notation.Reading.Refused;

/** Reads an argument that is a POSITION. */
public final class Positions {
    private Positions() {}

    /** Returns the position and shows any warning. Text that is bad or ambiguous ends the command. */
    public static Position read(Console console, String text) {
        return read(console, PositionReader.standard(), text);
    }

    /** Does the same with a reader that has settings. */
    public static Position read(Console console, PositionReader reader, String text) {
        Reading reading = reader.read(text);
        String quoted = "\"" + (text.length() > 80 ? text.substring(0, 77) + "..." : text) + "\": ";
        if (reading instanceof Refused refused) {
            throw Failure.badData(quoted + refused.message());
        } else if (reading instanceof Ambiguous ambiguous) {
            throw Failure.ambiguous(
                    quoted + ambiguous.message() + candidates(ambiguous) + "\nGive the one that you mean.");
        }
        Found found = (Found) reading;
        for (String warning : found.warnings()) {
            console.warn(quoted + warning);
        }
        return found.position();
    }

    /** Returns the candidates as numbered lines, each after a line break. */
    public static String candidates(Ambiguous ambiguous) {
        StringBuilder list = new StringBuilder();
        int number = 1;
        for (Found candidate : ambiguous.candidates()) {
            list.append("\n  ").append(number++).append(". ").append(Notation.DD.write(candidate.position()));
            list.append("  (").append(understood(candidate)).append(')');
        }
        return list.toString();
    }

    /** Says how a text was understood. */
    public static String understood(Found found) {
        return found.notation().title() + "; " + found.explanation();
    }
}
