package app.waymark.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** What the first pass keeps of a sheet: its first rows, and a fair sample of the rest, in bounded memory. */
final class Sample implements Sheet.Visitor {
    private static final int HEAD_ROWS = 200;
    private static final int OTHER_ROWS = 800;
    private static final long MOST_CHARACTERS = 6 << 20;

    final List<Row> head = new ArrayList<>();
    private final List<Row> others = new ArrayList<>();

    /** Seeded, so that a table is always read the same way. */
    private final SplittableRandom random = new SplittableRandom(1);

    private long characters;
    private long seen;

    /** The most cells that any row fills. */
    int width;

    /** The number of the last row that holds anything. */
    long lastFilled;

    static Sample of(Sheet sheet) throws IOException {
        Sample sample = new Sample();
        sheet.read(sample);
        return sample;
    }

    @Override
    public void visit(Row row, double progress) {
        int rowWidth = row.width();
        if (rowWidth == 0) {
            return;
        }
        width = Math.max(width, rowWidth);
        lastFilled = row.number;
        if (head.size() < HEAD_ROWS && seen == 0 && characters < MOST_CHARACTERS / 2) {
            head.add(row);
            characters += row.characters();
            return;
        }
        long place = seen++ < OTHER_ROWS ? others.size() : random.nextLong(seen);
        if (place < others.size()
                && characters + row.characters() - others.get((int) place).characters() < MOST_CHARACTERS) {
            characters += row.characters() - others.set((int) place, row).characters();
        } else if (place == others.size() && place < OTHER_ROWS && characters < MOST_CHARACTERS) {
            others.add(row);
            characters += row.characters();
        }
    }

    /** Returns the rows from a number on. */
    List<Row> from(long number) {
        List<Row> rows = new ArrayList<>(head);
        rows.addAll(others);
        rows.removeIf(row -> row.number < number);
        return rows;
    }
}
