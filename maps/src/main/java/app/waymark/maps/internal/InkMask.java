package app.waymark.maps.internal;

import java.util.BitSet;

/**
 * Drops lines that pass only through cells which earlier lines have inked.
 *
 * <p>Simplifying does nothing for a night of jitter at one spot or a thousand laps of a field. With this, no more lines
 * are drawn than the window has cells.
 */
public final class InkMask implements Lines {
    private final Box window;
    private final double cell;
    private final int columns;
    private final BitSet inked = new BitSet();
    private final Lines out;

    /** Creates a mask for lines that are already clipped to the window. */
    public InkMask(Box window, double cell, Lines out) {
        this.window = window;
        this.cell = cell;
        this.columns = (int) (window.width() / cell) + 2;
        this.out = out;
    }

    @Override
    public void line(double x1, double y1, double x2, double y2) {
        double x = (x1 - window.left()) / cell;
        double y = (y1 - window.top()) / cell;
        double dx = (x2 - x1) / cell;
        double dy = (y2 - y1) / cell;
        int steps = (int) Math.max(Math.abs(dx), Math.abs(dy)) + 1;
        boolean fresh = false;
        for (int i = 0; i <= steps; i++) {
            int index = ((int) (y + dy * i / steps)) * columns + (int) (x + dx * i / steps);
            if (!inked.get(index)) {
                inked.set(index);
                fresh = true;
            }
        }
        if (fresh) {
            out.line(x1, y1, x2, y2);
        }
    }
}
