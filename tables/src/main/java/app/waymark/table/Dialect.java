package app.waymark.table;

/**
 * How a CSV file is written.
 *
 * @param marked whether it starts with a byte order mark
 */
record Dialect(char separator, Encoding encoding, boolean marked, String lineEnd) {
    static final Dialect PLAIN = new Dialect(',', Encoding.UTF_8, false, "\n");

    /** Excel takes a file for UTF-8 only if it has the mark. */
    static final Dialect EXCEL = new Dialect(',', Encoding.UTF_8, true, "\r\n");
}
