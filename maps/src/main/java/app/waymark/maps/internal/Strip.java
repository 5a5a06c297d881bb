package app.waymark.maps.internal;

import java.util.Arrays;

/**
 * A growing line that yields just the detail that a window needs: a strip tree (Ballard, 1981).
 *
 * <p>Every aligned run of 2^k steps records how far its points stray from its chord. A run that strays less than the
 * tolerance is drawn as its chord, and one that cannot reach the window is skipped, so a query's cost follows its
 * output. Each run has a midpoint of its own, which serves as its index, and adding a point alters no finished run.
 */
public final class Strip {
    private double[] xs = new double[4];
    private double[] ys = new double[4];
    private float[] strays = new float[4];
    private int size;

    public void add(double x, double y) {
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, size * 2);
            ys = Arrays.copyOf(ys, size * 2);
            strays = Arrays.copyOf(strays, size * 2);
        }
        int last = size++;
        xs[last] = x;
        ys[last] = y;
        for (int steps = 2; steps <= last && last % steps == 0; steps *= 2) {
            strays[last - steps / 2] = Math.nextUp((float) stray(last - steps, last));
        }
    }

    /** Hands on, in order, lines that follow every part inside the window to within the tolerance. */
    public void trace(Box window, double tolerance, Lines out) {
        if (size == 1) {
            trace(0, 0, window, tolerance, out);
        }
        for (int from = 0; from < size - 1; ) {
            int to = from + Integer.highestOneBit(size - 1 - from);
            trace(from, to, window, tolerance, out);
            from = to;
        }
    }

    private void trace(int from, int to, Box window, double tolerance, Lines out) {
        int middle = (from + to) >>> 1;
        double stray = to - from < 2 ? 0 : strays[middle];
        if (Math.max(xs[from], xs[to]) + stray < window.left()
                || Math.min(xs[from], xs[to]) - stray > window.right()
                || Math.max(ys[from], ys[to]) + stray < window.top()
                || Math.min(ys[from], ys[to]) - stray > window.bottom()) {
            return;
        }
        if (stray <= tolerance) {
            out.line(xs[from], ys[from], xs[to], ys[to]);
        } else {
            trace(from, middle, window, tolerance, out);
            trace(middle, to, window, tolerance, out);
        }
    }

    private double stray(int from, int to) {
        double dx = xs[to] - xs[from];
        double dy = ys[to] - ys[from];
        double lengthSquared = dx * dx + dy * dy;
        double inverse = lengthSquared == 0 ? 0 : 1 / lengthSquared;
        double worst = 0;
        for (int i = from + 1; i < to; i++) {
            double x = xs[i] - xs[from];
            double y = ys[i] - ys[from];
            double along = (x * dx + y * dy) * inverse;
            along = along < 0 ? 0 : along > 1 ? 1 : along;
            x -= along * dx;
            y -= along * dy;
            if (x * x + y * y > worst) {
                worst = x * x + y * y;
            }
        }
        return Math.sqrt(worst);
    }
}
