package app.waymark.notation;

/** Steps through the characters of a scan, in lower case, for notations whose parts need not be whole tokens. */
final class Cursor {
    /** No run of letters or digits in any notation is longer, and stopping here keeps a failed attempt cheap. */
    private static final int LONGEST_RUN = 40;

    private final Scan scan;
    int at;

    Cursor(Scan scan, int at) {
        this.scan = scan;
        this.at = at;
    }

    char peek() {
        return scan.charAt(at);
    }

    boolean accept(char wanted) {
        if (peek() != wanted) {
            return false;
        }
        at++;
        return true;
    }

    /** Passes over any of these characters, and returns them. */
    String take(String characters) {
        int start = at;
        while (at < start + LONGEST_RUN && peek() != 0 && characters.indexOf(peek()) >= 0) {
            at++;
        }
        return scan.lower.substring(start, at);
    }

    void skipSpaces() {
        take(" \t");
    }

    void skipWhiteSpace() {
        for (int start = at; at < start + 4 * LONGEST_RUN && (peek() == ' ' || peek() == '\t' || peek() == '\n'); ) {
            at++;
        }
    }

    String digits() {
        return take("0123456789");
    }

    String letters() {
        return take("abcdefghijklmnopqrstuvwxyz");
    }

    /** Returns the characters of a number as a program would write it, which may be none or nonsense. */
    String number() {
        return take("0123456789.+-e");
    }
}
