package app.waymark.grid;

import app.waymark.geodesy.Position;

/** The projection of the UPS grid, in metres from a pole. */
final class PolarStereographic {
    private static final double RADIUS = radius();

    private PolarStereographic() {}

    private static double radius() {
        double e = Math.sqrt(Ellipsoid.WGS84.eccentricitySquared());
        return 2 * 0.994 * Ellipsoid.WGS84.radius() / Math.sqrt(Math.pow(1 + e, 1 + e) * Math.pow(1 - e, 1 - e));
    }

    static Point project(Position position, boolean north) {
        double latitude = north ? position.latitude() : -position.latitude();
        double cosine = Math.sin(Math.toRadians(90 - latitude));
        double sine = Ellipsoid.WGS84.conformalSine(Math.sin(Math.toRadians(latitude)));
        double fromPole = RADIUS * cosine / (Math.sqrt(sine * sine + cosine * cosine) + sine);
        double lambda = Math.toRadians(position.longitude());
        // The antimeridian lies exactly on the grid's axis, which the sine of a rounded pi would miss.
        double east = Math.abs(position.longitude()) == 180 ? 0 : fromPole * Math.sin(lambda);
        return new Point(east, (north ? -fromPole : fromPole) * Math.cos(lambda));
    }

    static Position unproject(double x, double y, boolean north) {
        double t = Math.sqrt(x * x + y * y) / RADIUS;
        if (t == 0) {
            return Position.of(north ? 90 : -90, 0);
        }
        double latitude = Ellipsoid.WGS84.latitudeOfConformal((1 / t - t) / 2);
        return Position.of(north ? latitude : -latitude, Math.toDegrees(Math.atan2(x, north ? -y : y)));
    }
}
