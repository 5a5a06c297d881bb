package app.waymark.maps.internal;

import app.waymark.geodesy.Course;
import app.waymark.geodesy.Geodesy;
import app.waymark.geodesy.Position;
import java.util.ArrayList;
import java.util.List;

/** Shapes on the ellipsoid as runs of positions close enough to be joined by straight lines on the map. */
public final class Outline {
    /** At 60° of latitude a geodesic of this length bows 3 m from the map's straight line. */
    private static final double STEP_METRES = 10_000;

    private static final int MOST_STEPS = 128;
    private static final int CIRCLE_STEPS = 180;

    private Outline() {}

    /** Returns the shortest way between two positions, without the first. */
    public static List<Position> leg(Position from, Position to) {
        if (Math.abs(from.latitude() - to.latitude()) + Math.abs(from.longitude() - to.longitude()) < 0.1) {
            return List.of(to);
        }
        Course course = Geodesy.course(from, to);
        int steps = (int) Math.min(MOST_STEPS, Math.ceil(course.metres() / STEP_METRES));
        List<Position> way = new ArrayList<>();
        for (int i = 1; i < steps; i++) {
            way.add(Geodesy.project(from, course.initialBearing(), course.metres() * i / steps));
        }
        way.add(to);
        return way;
    }

    /** Returns the edges of a polygon, ending where they begin. */
    public static List<Position> polygon(List<Position> corners) {
        List<Position> ring = new ArrayList<>();
        ring.add(corners.get(0));
        for (int i = 0; i < corners.size(); i++) {
            ring.addAll(leg(corners.get(i), corners.get((i + 1) % corners.size())));
        }
        return ring;
    }

    /** Returns the positions at one distance from a centre, clockwise from north and back to it. */
    public static List<Position> circle(Position centre, double metres) {
        List<Position> ring = new ArrayList<>();
        for (int i = 0; i <= CIRCLE_STEPS; i++) {
            ring.add(Geodesy.project(centre, 360.0 * i / CIRCLE_STEPS, metres));
        }
        return ring;
    }
}
