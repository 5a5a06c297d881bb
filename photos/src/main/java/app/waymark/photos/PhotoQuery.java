package app.waymark.photos;

import app.waymark.geodesy.Position;

/**
 * What to look for.
 *
 * @param radiusMetres how far to look; a service keeps to its own {@link PhotoService#maxRadiusMetres limit}
 * @param words what the photos should show, or nothing
 */
public record PhotoQuery(Position position, double radiusMetres, String words) {
    private static final int LONGEST_WORDS = 200;

    /**
     * Checks the query.
     *
     * @throws IllegalArgumentException if the radius is not above 0, or the words have more than 200 characters
     */
    public PhotoQuery {
        words = words.trim();
        if (!(radiusMetres > 0 && Double.isFinite(radiusMetres))) {
            throw new IllegalArgumentException("the radius must be above 0 m, found " + radiusMetres);
        } else if (words.length() > LONGEST_WORDS) {
            throw new IllegalArgumentException(
                    "the words may have " + LONGEST_WORDS + " characters, found " + words.length());
        }
    }

    /** Returns the query for any photo within 5 km. */
    public static PhotoQuery near(Position position) {
        return new PhotoQuery(position, 5000, "");
    }
}
