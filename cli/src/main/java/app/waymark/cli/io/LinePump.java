package app.waymark.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * Gives one line of output for each line of input, in order, on every core.
 *
 * <p>One thread reads blocks of lines, workers convert them, and the caller's thread writes each as soon as it is done.
 * So a line from a terminal or a slow pipe is answered at once, and only a few blocks are ever in memory.
 */
public final class LinePump {
    /** With more workers, the blocks in flight could outgrow a small heap. */
    private static final int MOST_WORKERS = 8;

    private static final int MOST_LINES_IN_BATCH = 4096;

    private final LineJob job;
    private final int workers = Math.min(MOST_WORKERS, Runtime.getRuntime().availableProcessors());
    private final BlockingQueue<Future<@Nullable Batch>> batches = new ArrayBlockingQueue<>(2 * workers);
    private final ExecutorService threads = Executors.newFixedThreadPool(workers + 1, new Daemons());

    private LinePump(LineJob job) {
        this.job = job;
    }

    /** Converts a file, or standard input for {@code -}, and returns the exit status: 1 if any line failed. */
    public static int run(Console console, String name, LineJob job) throws IOException, InterruptedException {
        LinePump pump = new LinePump(job);
        try (InputStream in = console.open(name)) {
            pump.threads.execute(pump.new Feeder(in));
            return pump.write(console);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            throw e.getCause() instanceof IOException cause
                    ? cause
                    : new IOException("unexpected failure: " + e.getCause(), e);
        } finally {
            pump.threads.shutdownNow();
        }
    }

    private int write(Console console) throws IOException, InterruptedException, ExecutionException {
        OutputStream out = console.outBytes();
        long lines = 0;
        int status = 0;
        for (Batch batch = batches.take().get();
                batch != null;
                batch = batches.take().get()) {
            out.write(batch.output);
            StringBuilder messages = new StringBuilder();
            for (Remark remark : batch.remarks) {
                messages.append(
                        console.remark(remark.failure, "line " + (lines + remark.line) + ": " + remark.message));
                status = remark.failure ? Failure.BAD_DATA : status;
            }
            console.err().print(messages);
            lines += batch.lines;
        }
        return status;
    }

    private final class Feeder implements Runnable {
        private final InputStream in;

        Feeder(InputStream in) {
            this.in = in;
        }

        @Override
        public void run() {
            CompletableFuture<@Nullable Batch> last = new CompletableFuture<>();
            try {
                try {
                    LineBlocks blocks = new LineBlocks(TextInput.bytes(in));
                    for (byte[] block = blocks.next(); block != null; block = blocks.next()) {
                        feed(block);
                    }
                    last.complete(null);
                } catch (IOException | RuntimeException | OutOfMemoryError e) {
                    last.completeExceptionally(e);
                }
                batches.put(last);
            } catch (InterruptedException stopped) {
                // The writer has given up, and reports why.
            }
        }

        /** Very short lines are split further, as their results may be a hundred times their size. */
        private void feed(byte[] block) throws InterruptedException {
            int start = 0;
            int lines = 0;
            for (int i = 0; i < block.length - 1; i++) {
                if (block[i] <= '\r'
                        && (block[i] == '\n' || (block[i] == '\r' && block[i + 1] != '\n'))
                        && ++lines == MOST_LINES_IN_BATCH) {
                    batches.put(threads.submit(new Batch(job, block, start, i + 1)));
                    start = i + 1;
                    lines = 0;
                }
            }
            batches.put(threads.submit(new Batch(job, block, start, block.length)));
        }
    }

    private record Remark(int line, boolean failure, String message) {}

    private static final class Batch implements Callable<@Nullable Batch>, LineJob.Remarks {
        private final LineJob job;
        private final byte[] input;
        private final int from;
        private final int to;
        final List<Remark> remarks = new ArrayList<>(0);
        byte[] output = {};
        int lines;

        Batch(LineJob job, byte[] input, int from, int to) {
            this.job = job;
            this.input = input;
            this.from = from;
            this.to = to;
        }

        @Override
        public Batch call() {
            StringBuilder out = new StringBuilder(to - from + 64);
            if (input.length == 0) {
                lines++;
                job.refuse("the line is longer than 64 KB", out);
                fail("the line is longer than 64 KB");
                out.append('\n');
            }
            for (int start = from; start < to; ) {
                start = convertLine(start, out);
            }
            output = out.toString().getBytes(StandardCharsets.UTF_8);
            return this;
        }

        @SuppressWarnings("deprecation") // That constructor copies ASCII with no decoding.
        private int convertLine(int start, StringBuilder out) {
            int end = start;
            int bits = 0;
            while (end < to && input[end] != '\n' && input[end] != '\r') {
                bits |= input[end++];
            }
            String line =
                    bits >= 0 ? new String(input, 0, start, end - start) : TextInput.decode(input, start, end - start);
            lines++;
            if (line.isBlank()) {
                job.refuse("the line is empty", out);
            } else {
                job.convert(line, out, this);
            }
            out.append('\n');
            return end + 1 < to && input[end] == '\r' && input[end + 1] == '\n' ? end + 2 : end + 1;
        }

        @Override
        public void fail(String message) {
            remarks.add(new Remark(lines, true, message));
        }

        @Override
        public void warn(String message) {
            remarks.add(new Remark(lines, false, message));
        }
    }

    /** The reading thread may be waiting on a terminal when the run ends. */
    private static final class Daemons implements ThreadFactory {
        @Override
        public Thread newThread(Runnable work) {
            Thread thread = new Thread(work, "lines");
            thread.setDaemon(true);
            return thread;
        }
    }
}
