package app.waymark.notation;

import app.waymark.geodesy.Position;
import app.waymark.notation.Reading.Found;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the cleaned text that is, or tries to be, a position.
 *
 * @param candidates its readings; none if it is refused
 * @param problem why it is refused, if it is
 * @param local whether its candidates all lie near any reference, which therefore cannot pick one
 * @param message the refusal, or the doubt between the candidates; empty for one sure reading
 */
record Match(
        int start,
        int end,
        List<Found> candidates,
        @Nullable Problem problem,
        String message,
        Weight weight,
        boolean local) {
    /** How much a refusal matters when the text also holds a good position. */
    enum Weight {
        /** Probably never meant as a position: mentioned only if there is nothing else. */
        FAINT,
        /** Perhaps a position: worth a warning. */
        ASIDE,
        /** A position gone wrong: the whole text is refused. */
        FIRM
    }

    static Match found(int start, int end, Position position, Notation notation, double metres, String explanation) {
        return found(new Found(position, notation, metres, explanation, start, end));
    }

    static Match found(Found found) {
        return new Match(found.start(), found.end(), List.of(found), null, "", Weight.FIRM, false);
    }

    /** One of the candidates, or with just one, that one. */
    static Match anyOf(int start, int end, String doubt, List<Found> candidates) {
        return new Match(start, end, candidates, null, candidates.size() > 1 ? doubt : "", Weight.FIRM, false);
    }

    /** Ambiguous even with one candidate. */
    static Match doubtful(int start, int end, String doubt, List<Found> candidates) {
        return new Match(start, end, candidates, null, doubt, Weight.FIRM, false);
    }

    static Match refused(int start, int end, Problem problem, String message) {
        return new Match(start, end, List.of(), problem, message, Weight.FIRM, false);
    }

    Match weighing(Weight newWeight) {
        return new Match(start, end, candidates, problem, message, newWeight, local);
    }

    Match asLocal() {
        return new Match(start, end, candidates, problem, message, weight, true);
    }

    boolean isRefused() {
        return problem != null;
    }

    boolean isSure() {
        return message.isEmpty();
    }
}
