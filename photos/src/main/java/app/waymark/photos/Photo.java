package app.waymark.photos;

import app.waymark.geodesy.Position;

/**
 * A photo that a service knows. Its texts are plain, on one line, and must never be treated as markup; its addresses
 * are all http or https.
 *
 * @param id names it among the photos of every service
 * @param author empty if the service names none
 * @param license empty if the service names none
 * @param position where it was taken
 * @param metres how far that is from the position searched
 * @param bearing in which direction, in degrees clockwise from true north
 * @param pageUrl its page, which gives the full credit
 * @param imageUrl a picture about 500 pixels wide
 * @param largeImageUrl a larger picture if there is one, else the same
 */
public record Photo(
        String id,
        String title,
        String author,
        String license,
        Position position,
        double metres,
        double bearing,
        String pageUrl,
        String imageUrl,
        String largeImageUrl) {
    private static final String[] POINTS = {"N", "NE", "E", "SE", "S", "SW", "W", "NW"};

    /** Returns the bearing as one of the eight points of the compass, in English letters. */
    public String direction() {
        return POINTS[(int) Math.round(bearing / 45) % POINTS.length];
    }
}
