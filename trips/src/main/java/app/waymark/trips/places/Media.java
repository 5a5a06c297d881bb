package app.waymark.trips.places;

import java.io.File;

/**
 * A photo or voice note of a place.
 *
 * @param kind what it is
 * @param file where the store keeps it; the store deletes it with the place
 */
public record Media(Kind kind, File file) {
    /** What a media file holds. */
    public enum Kind {
        /** A picture. */
        PHOTO,
        /** A sound recording. */
        VOICE
    }
}
