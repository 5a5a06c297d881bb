package app.waymark.cli.track;

import app.waymark.cli.io.Quantities;
import app.waymark.internal.Decimals;
import app.waymark.track.statistics.Profile.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Draws altitude against distance with block characters. */
final class ProfileChart {
    static final int WIDTH = 60;
    private static final int HEIGHT = 5;
    private static final int MARGIN = 10;
    private static final String BLOCKS = " ▁▂▃▄▅▆▇█";
    private static final int EIGHTHS = 8;

    /** Flat ground is drawn flat, not magnified into hills. */
    private static final double LEAST_RANGE = 20;

    private ProfileChart() {}

    /** Returns the lines of the chart, or none if the track has no altitudes or goes nowhere. */
    static List<String> draw(List<Sample> all) {
        List<Sample> samples =
                all.stream().filter(sample -> sample.altitude() != null).toList();
        if (samples.size() < 2) {
            return List.of();
        }
        double total = all.get(all.size() - 1).distance();
        double low = samples.stream().mapToDouble(ProfileChart::altitude).min().orElseThrow();
        double high = Math.max(
                low + LEAST_RANGE,
                samples.stream().mapToDouble(ProfileChart::altitude).max().orElseThrow());
        long[] levels = new long[WIDTH];
        for (int column = 0; column < WIDTH; column++) {
            double altitude = altitudeAt(samples, total * (column + 0.5) / WIDTH);
            levels[column] = Double.isNaN(altitude)
                    ? 0
                    : 1 + Math.round((altitude - low) / (high - low) * (HEIGHT * EIGHTHS - 1));
        }
        List<String> lines = new ArrayList<>();
        for (int row = HEIGHT - 1; row >= 0; row--) {
            String label = row == HEIGHT - 1 || row == 0 ? Decimals.fixed(row == 0 ? low : high, 0) + " m" : "";
            StringBuilder line = new StringBuilder(" ".repeat(Math.max(0, MARGIN - label.length())) + label + " ");
            for (long level : levels) {
                line.append(BLOCKS.charAt((int) Math.max(0, Math.min(EIGHTHS, level - (long) row * EIGHTHS))));
            }
            lines.add(line.toString().stripTrailing());
        }
        String end = Quantities.showLength(total);
        lines.add(" ".repeat(MARGIN + 1) + "0" + " ".repeat(WIDTH - 1 - end.length()) + end);
        return lines;
    }

    private static double altitudeAt(List<Sample> samples, double distance) {
        for (int i = 1; i < samples.size(); i++) {
            Sample before = samples.get(i - 1);
            Sample after = samples.get(i);
            if (before.distance() <= distance && distance < after.distance()) {
                double share = (distance - before.distance()) / (after.distance() - before.distance());
                return altitude(before) + share * (altitude(after) - altitude(before));
            }
        }
        return Double.NaN;
    }

    private static double altitude(Sample sample) {
        return Objects.requireNonNull(sample.altitude());
    }
}
