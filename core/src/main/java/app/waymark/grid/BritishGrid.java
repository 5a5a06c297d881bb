package app.waymark.grid;

import app.waymark.geodesy.Position;
import app.waymark.internal.Internal;

/**
 * A point on the British National Grid.
 *
 * <p>The grid's datum, OSGB36, is reached from WGS84 by the Ordnance Survey's seven-parameter shift (EPSG 1314), which
 * is right to about 3.5 m.
 *
 * @param easting metres from the south-west corner of square SV
 * @param northing metres from the same corner
 */
@Internal
public record BritishGrid(double easting, double northing) {
    private static final TransverseMercator PROJECTION = new TransverseMercator(Ellipsoid.AIRY, 0.9996012717);
    private static final double MERIDIAN = -2;
    private static final double MERIDIAN_EASTING = 400_000;
    private static final double EQUATOR_NORTHING =
            -100_000 - PROJECTION.project(0, 49).y();

    /** Longitudes and latitudes of a line round Britain and its islands, at sea, that leaves out Ireland and France. */
    private static final double[] OUTLINE = {
        -6.9, 49.8, -2.0, 50.0, 0.8, 50.5, 1.6, 51.05, 2.1, 51.6, 2.1, 53.0, -0.3, 56.0, -0.3, 61.1, -2.0, 61.1, -8.9,
        58.4, -8.9, 57.5, -7.5, 55.9, -6.3, 55.45, -5.9, 55.22, -5.3, 54.7, -5.1, 54.0, -5.3, 53.0, -5.9, 51.9, -6.9,
        50.4
    };

    /** Tells whether a position is in Great Britain, on its islands or the Isle of Man, or in their coastal waters. */
    public static boolean covers(Position position) {
        double x = position.longitude();
        double y = position.latitude();
        boolean inside = false;
        for (int i = 0, j = OUTLINE.length - 2; i < OUTLINE.length; j = i, i += 2) {
            double rise = OUTLINE[j + 1] - OUTLINE[i + 1];
            if ((OUTLINE[i + 1] > y) != (OUTLINE[j + 1] > y)
                    && x < OUTLINE[i] + (OUTLINE[j] - OUTLINE[i]) * (y - OUTLINE[i + 1]) / rise) {
                inside = !inside;
            }
        }
        return inside && of(position).easting >= 0 && of(position).northing >= 0;
    }

    /** Returns the grid coordinates of a position. They mean little unless the grid {@link #covers} it. */
    public static BritishGrid of(Position position) {
        Point local = shift(new Point(position.longitude(), position.latitude()), Ellipsoid.WGS84, Ellipsoid.AIRY, -1);
        Point grid = PROJECTION.project(local.x() - MERIDIAN, local.y());
        return new BritishGrid(MERIDIAN_EASTING + grid.x(), EQUATOR_NORTHING + grid.y());
    }

    /** Returns the position of this point. */
    public Position toPosition() {
        Point local = PROJECTION.unproject(easting - MERIDIAN_EASTING, northing - EQUATOR_NORTHING);
        Point world = shift(new Point(local.x() + MERIDIAN, local.y()), Ellipsoid.AIRY, Ellipsoid.WGS84, 1);
        return Position.of(world.y(), world.x());
    }

    /** Moves degrees from OSGB36 to WGS84 (direction 1) or back (-1), through earth-centred coordinates. */
    private static Point shift(Point degrees, Ellipsoid from, Ellipsoid to, int direction) {
        double sine = Math.sin(Math.toRadians(degrees.y()));
        double normal = from.radius() / Math.sqrt(1 - from.eccentricitySquared() * sine * sine);
        double fromAxis = normal * Math.cos(Math.toRadians(degrees.y()));
        double x = fromAxis * Math.cos(Math.toRadians(degrees.x()));
        double y = fromAxis * Math.sin(Math.toRadians(degrees.x()));
        double z = normal * (1 - from.eccentricitySquared()) * sine;

        double scale = -20.489e-6;
        double turnX = Math.toRadians(0.15 / 3600);
        double turnY = Math.toRadians(0.247 / 3600);
        double turnZ = Math.toRadians(0.842 / 3600);
        double movedX = x + direction * (446.448 + scale * x - turnZ * y + turnY * z);
        double movedY = y + direction * (-125.157 + turnZ * x + scale * y - turnX * z);
        double movedZ = z + direction * (542.06 - turnY * x + turnX * y + scale * z);

        // The point is within 100 m of the new surface, where this latitude errs by under a millimetre and one step
        // of the usual iteration removes that.
        double movedFromAxis = Math.sqrt(movedX * movedX + movedY * movedY);
        double e2 = to.eccentricitySquared();
        double guess = Math.sin(Math.atan2(movedZ, movedFromAxis * (1 - e2)));
        double lift = e2 * to.radius() * guess / Math.sqrt(1 - e2 * guess * guess);
        return new Point(
                Math.toDegrees(Math.atan2(movedY, movedX)), Math.toDegrees(Math.atan2(movedZ + lift, movedFromAxis)));
    }
}
