package app.waymark.table;

import app.waymark.geodesy.Position;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Converts rows in batches on every core, writes them in order, and counts what became of them. */
final class Conveyor implements AutoCloseable {
    private static final int BATCH_CHARACTERS = 1 << 17;
    private static final int MOST_NOTES = 5;

    private final int workers = Math.min(8, Runtime.getRuntime().availableProcessors());
    private final ExecutorService threads = Executors.newFixedThreadPool(workers);
    private final Queue<Future<Batch>> running = new ArrayDeque<>();
    private final Judge judge;
    private final List<Target> targets;
    private final Output output;
    private final Batch total = new Batch();
    private List<Row> waiting = new ArrayList<>();
    private int characters;

    private static final class Batch {
        final List<String> notes = new ArrayList<>();
        byte[] bytes = {};
        long converted;
        long doubtful;
        long empty;
        long failed;
        long guarded;
    }

    Conveyor(Judge judge, List<Target> targets, Output output) {
        this.judge = judge;
        this.targets = targets;
        this.output = output;
    }

    /** Writes what comes before the rows. */
    void write(Output.Chunk chunk) throws IOException {
        total.guarded += chunk.guarded;
        output.write(output.encode(chunk));
    }

    void add(Row row) throws IOException {
        waiting.add(row);
        characters += row.characters() + 8 * output.names.length;
        if (characters >= BATCH_CHARACTERS) {
            submit(2 * workers);
        }
    }

    TableSummary finish() throws IOException {
        submit(0);
        output.end();
        return new TableSummary(total.converted, total.doubtful, total.empty, total.failed, total.guarded, total.notes);
    }

    private void submit(int mostRunning) throws IOException {
        List<Row> rows = waiting;
        waiting = new ArrayList<>(rows.size());
        characters = 0;
        running.add(threads.submit(() -> convert(rows)));
        while (running.size() > mostRunning) {
            Batch batch = await(running.remove());
            output.write(batch.bytes);
            total.converted += batch.converted;
            total.doubtful += batch.doubtful;
            total.empty += batch.empty;
            total.failed += batch.failed;
            total.guarded += batch.guarded;
            batch.notes.stream().limit(MOST_NOTES - total.notes.size()).forEachOrdered(total.notes::add);
        }
    }

    private static Batch await(Future<Batch> future) throws IOException {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UncheckedIOException failure && failure.getCause() != null) {
                throw failure.getCause();
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    private Batch convert(List<Row> rows) {
        Batch batch = new Batch();
        Output.Chunk chunk = new Output.Chunk();
        String[] added = new String[output.names.length - output.width];
        for (Row row : rows) {
            convert(row, added, batch, chunk);
        }
        batch.bytes = output.encode(chunk);
        batch.guarded = chunk.guarded;
        return batch;
    }

    private void convert(Row row, String[] added, Batch batch, Output.Chunk chunk) {
        Arrays.fill(added, "");
        Outcome outcome = judge.judge(row);
        Position position = outcome.position();
        for (int i = 0, at = 0;
                position != null && i < targets.size();
                at += targets.get(i++).isNumeric() ? 2 : 1) {
            outcome = targets.get(i).write(outcome, position, added, at);
        }
        String note = outcome.note().length() > 500 ? outcome.note().substring(0, 497) + "..." : outcome.note();
        added[added.length - 1] = outcome.isEmpty() && row.width() > 0 ? "no position is given" : note;
        output.row(row, added, position, chunk);
        if (outcome.isEmpty()) {
            batch.empty++;
        } else if (note.isEmpty()) {
            batch.converted++;
        } else {
            batch.failed += outcome.failed() ? 1 : 0;
            batch.doubtful += outcome.failed() ? 0 : 1;
            if (batch.notes.size() < MOST_NOTES) {
                batch.notes.add("row " + row.number + ": " + note);
            }
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
