package app.waymark.maps.sector;

import app.waymark.geodesy.Position;
import app.waymark.maps.internal.Box;
import app.waymark.maps.internal.Mercator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds out whether a polygon's edges cross, as they are seen on the map. */
final class Crossings {
    private Crossings() {}

    private record Edge(double x1, double y1, double x2, double y2) {
        Box bounds() {
            return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
        }

        /** Tells whether the other's ends lie strictly on opposite sides, so that neighbours never count. */
        boolean separates(Edge other) {
            return side(other.x1, other.y1) * side(other.x2, other.y2) < 0;
        }

        private double side(double x, double y) {
            return Math.signum((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1));
        }
    }

    /** Returns the corners' map columns, running on across the antimeridian. */
    static double[] xs(List<Position> corners) {
        double[] xs = new double[corners.size()];
        for (int i = 0; i < xs.length; i++) {
            double x = Mercator.x(corners.get(i).longitude());
            xs[i] = i == 0 ? x : Mercator.nearest(x, xs[i - 1]);
        }
        return xs;
    }

    /** Sweeps from west to east, which keeps an imported boundary of many thousand corners quick. */
    static boolean any(List<Position> corners) {
        double[] xs = xs(corners);
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            int next = (i + 1) % xs.length;
            edges.add(new Edge(
                    xs[i],
                    Mercator.y(corners.get(i).latitude()),
                    xs[next] + Math.rint(xs[i] - xs[next]),
                    Mercator.y(corners.get(next).latitude())));
        }
        edges.sort(Comparator.comparingDouble(edge -> edge.bounds().left()));
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            double reach = edge.bounds().right();
            for (int j = i + 1; j < edges.size() && edges.get(j).bounds().left() <= reach; j++) {
                if (edge.separates(edges.get(j)) && edges.get(j).separates(edge)) {
                    return true;
                }
            }
        }
        return false;
    }
}
