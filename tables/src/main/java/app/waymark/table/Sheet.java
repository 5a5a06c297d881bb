package app.waymark.table;

import java.io.IOException;
import java.util.List;

/** Rows that can be gone through more than once. */
interface Sheet {
    int MOST_COLUMNS = 16_384;

    /** The most characters in one row. */
    int LONGEST_ROW = 1 << 20;

    interface Visitor {
        /** Takes a row, and how far through the file it is, from 0 to 1. */
        void visit(Row row, double progress) throws IOException;

        /** Tells whether the next row's cells are wanted. If not, a sheet may {@link #skim} it, which is faster. */
        default boolean wantsNext() {
            return true;
        }

        /** Takes a row that was not wanted, with the number of cells up to the last that holds something. */
        default void skim(long number, int width) {}
    }

    void read(Visitor visitor) throws IOException;

    /** Returns what was found out about the file, for the user. */
    List<String> description();

    /** Returns how the file is written, for writing CSV like it. */
    Dialect dialect();
}
