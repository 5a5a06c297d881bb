package app.waymark.geodesy;

import org.jspecify.annotations.Nullable;

/**
 * A point on the WGS84 ellipsoid, valid by construction.
 *
 * <p>Equality is exact: longitudes 180 and -180 differ, as do two longitudes at a pole. For closeness use {@link
 * Geodesy#distance}.
 */
public final class Position {
    private final double latitude;
    private final double longitude;

    private Position(double latitude, double longitude) {
        // Adding zero turns -0.0 into 0.0, so that equal positions print and hash alike.
        this.latitude = latitude + 0.0;
        this.longitude = longitude + 0.0;
    }

    /**
     * Returns the position at these degrees north and east.
     *
     * @throws IllegalArgumentException if the latitude is outside -90 to 90 or the longitude outside -180 to 180
     */
    public static Position of(double latitude, double longitude) {
        if (!(Math.abs(latitude) <= 90)) {
            throw new IllegalArgumentException("latitude must be between -90 and 90, found " + latitude);
        }
        if (!(Math.abs(longitude) <= 180)) {
            throw new IllegalArgumentException("longitude must be between -180 and 180, found " + longitude);
        }
        return new Position(latitude, longitude);
    }

    /** Tells whether {@link #of} would accept these degrees. */
    public static boolean isValid(double latitude, double longitude) {
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
    }

    /** Returns degrees north of the equator, -90 to 90. */
    public double latitude() {
        return latitude;
    }

    /** Returns degrees east of Greenwich, -180 to 180. */
    public double longitude() {
        return longitude;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that && latitude == that.latitude && longitude == that.longitude;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(latitude) + Double.hashCode(longitude);
    }

    @Override
    public String toString() {
        return latitude + ", " + longitude;
    }
}
