package app.waymark.android.map;

import app.waymark.geodesy.Position;
import org.jspecify.annotations.Nullable;

/**
 * A mark on the map.
 *
 * @param label shown above it; may be empty
 * @param tapped what a tap on it does, if anything
 */
public record Pin(
        Position position,
        String label,
        Kind kind,
        @Nullable Runnable tapped) {
    /** How a pin is drawn. */
    public enum Kind {
        /** The position in question. */
        CHOSEN,
        /** One of many, such as a saved place. */
        OTHER,
        /** Where the user is. */
        USER
    }
}
