package app.waymark.notation;

import app.waymark.geodesy.Position;
import java.util.ArrayList;
import java.util.List;

/** What a text means: one position, several candidates, or a refusal. None of them is a guess. */
public abstract sealed class Reading {
    private final int start;
    private final int end;

    private Reading(int start, int end) {
        this.start = start;
        this.end = end;
    }

    /** Returns the index in the text of the first character that this reading is about. */
    public final int start() {
        return start;
    }

    /** Returns the index after its last character. */
    public final int end() {
        return end;
    }

    /** One position. */
    public static final class Found extends Reading {
        private final Position position;
        private final Notation notation;
        private final double precisionMetres;
        private final String explanation;
        private final List<String> warnings;
        private final List<Found> alternatives;

        Found(Position position, Notation notation, double precisionMetres, String explanation, int start, int end) {
            super(start, end);
            this.position = position;
            this.notation = notation;
            this.precisionMetres = precisionMetres;
            this.explanation = explanation;
            this.warnings = List.of();
            this.alternatives = List.of();
        }

        private Found(Found from, int start, int end, List<String> warnings, List<Found> alternatives) {
            super(start, end);
            this.position = from.position;
            this.notation = from.notation;
            this.precisionMetres = from.precisionMetres;
            this.explanation = from.explanation;
            this.warnings = warnings;
            this.alternatives = alternatives;
        }

        /** Returns the position; for a grid reference, the centre of its cell. */
        public Position position() {
            return position;
        }

        /** Returns the notation in which it was written. */
        public Notation notation() {
            return notation;
        }

        /** Returns what the last digit is worth on the ground, or the longer side of the cell. */
        public double precisionMetres() {
            return precisionMetres;
        }

        /** Returns how the text was understood, in English, as in "longitude first". */
        public String explanation() {
            return explanation;
        }

        /** Returns what a person should know before relying on the position, in English. */
        public List<String> warnings() {
            return warnings;
        }

        /** Returns the other candidates, nearest first, if this one was picked for being near the reference. */
        public List<Found> alternatives() {
            return alternatives;
        }

        Found at(int newStart, int newEnd) {
            return new Found(this, newStart, newEnd, warnings, alternatives);
        }

        Found warning(String warning) {
            List<String> all = new ArrayList<>(warnings);
            all.add(warning);
            return new Found(this, start(), end(), List.copyOf(all), alternatives);
        }

        Found pickedOver(List<Found> others) {
            return new Found(this, start(), end(), warnings, List.copyOf(others));
        }

        @Override
        public String toString() {
            return position + " (" + notation.id() + ", " + explanation + ")";
        }
    }

    /** A text that can be read in more than one way. */
    public static final class Ambiguous extends Reading {
        private final String message;
        private final List<Found> candidates;

        Ambiguous(String message, List<Found> candidates, int start, int end) {
            super(start, end);
            this.message = message;
            this.candidates = List.copyOf(candidates);
        }

        /** Returns what is in doubt, in English. */
        public String message() {
            return message;
        }

        /**
         * Returns the possible readings, nearest first if the reader has a reference. There is only one where the
         * others cannot be placed without a reference.
         */
        public List<Found> candidates() {
            return candidates;
        }

        @Override
        public String toString() {
            return "ambiguous: " + message + " " + candidates;
        }
    }

    /** A text that gives no position. */
    public static final class Refused extends Reading {
        private final Problem problem;
        private final String message;

        Refused(Problem problem, String message, int start, int end) {
            super(start, end);
            this.problem = problem;
            this.message = message;
        }

        /** Returns the kind of fault. */
        public Problem problem() {
            return problem;
        }

        /** Returns what is wrong, in English, as in "minutes must be below 60, found 75". */
        public String message() {
            return message;
        }

        @Override
        public String toString() {
            return "refused: " + message;
        }
    }
}
