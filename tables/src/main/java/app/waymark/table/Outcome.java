package app.waymark.table;

import app.waymark.geodesy.Position;
import app.waymark.notation.Problem;
import app.waymark.notation.Reading;
import app.waymark.notation.Reading.Found;
import app.waymark.systems.Conversion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What some cells say of a row's position.
 *
 * @param metres the precision of the position
 * @param note why there is none, or why it is doubtful
 * @param swapped whether the cells failed, and would fit in the other order
 * @param candidates the readings of an ambiguous cell
 */
record Outcome(
        @Nullable Position position,
        double metres,
        String note,
        boolean failed,
        boolean swapped,
        List<Found> candidates) {
    static final Outcome EMPTY = new Outcome(null, 0, "", false, false, List.of());

    static Outcome failure(String reason) {
        return EMPTY.failing(reason);
    }

    static Outcome of(Reading reading) {
        if (reading instanceof Found found) {
            String note = found.warnings().isEmpty() ? "" : String.join("; ", found.warnings());
            return new Outcome(found.position(), found.precisionMetres(), note, false, false, List.of());
        } else if (reading instanceof Reading.Ambiguous ambiguous) {
            return new Outcome(null, 0, "ambiguous: " + ambiguous.message(), true, false, ambiguous.candidates());
        }
        Reading.Refused refused = (Reading.Refused) reading;
        return new Outcome(null, 0, refused.message(), true, refused.problem() == Problem.SWAPPED, List.of());
    }

    static Outcome of(Conversion<Position> conversion) {
        return conversion instanceof Conversion.Done<Position> done
                ? new Outcome(done.value(), 1, "", false, false, List.of()).noting(done.warning())
                : failure(((Conversion.Refused<Position>) conversion).reason());
    }

    boolean isEmpty() {
        return position == null && !failed;
    }

    Outcome noting(@Nullable String remark) {
        return remark == null
                ? this
                : new Outcome(
                        position, metres, note.isEmpty() ? remark : note + "; " + remark, failed, swapped, candidates);
    }

    Outcome failing(String reason) {
        return new Outcome(position, metres, noting(reason).note, true, swapped, candidates);
    }
}
