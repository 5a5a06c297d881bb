package app.waymark.maps.internal;

import app.waymark.geodesy.Position;

/** Web Mercator on the unit square: x grows eastwards from the antimeridian, y southwards from 85.05° N. */
public final class Mercator {
    /** Where the square ends. Positions nearer a pole are drawn on its edge. */
    public static final double MAX_LATITUDE = 85.05112877980659;

    private static final double EQUATOR_METRES = 2 * Math.PI * 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.0066943799901413165;

    private Mercator() {}

    public static double x(double longitude) {
        return longitude / 360 + 0.5;
    }

    public static double y(double latitude) {
        double sin = Math.sin(Math.toRadians(Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, latitude))));
        return 0.5 - Math.log((1 + sin) / (1 - sin)) / (4 * Math.PI);
    }

    /** Returns the longitude of x, beyond ±180 where x is outside the square. */
    public static double longitude(double x) {
        return (x - 0.5) * 360;
    }

    public static double latitude(double y) {
        return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * Math.max(0, Math.min(1, y))))));
    }

    public static Position position(double x, double y) {
        return Position.of(latitude(y), longitude(x - Math.floor(x)));
    }

    /** Returns the copy of x, a whole number of worlds away, that is nearest to {@code near}. */
    public static double nearest(double x, double near) {
        return x + Math.rint(near - x);
    }

    /** Returns the length on the ellipsoid of the parallel at y, which is the width of the square there. */
    public static double parallelMetres(double y) {
        double latitude = Math.toRadians(latitude(y));
        double sin = Math.sin(latitude);
        return EQUATOR_METRES * Math.cos(latitude) / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
    }
}
