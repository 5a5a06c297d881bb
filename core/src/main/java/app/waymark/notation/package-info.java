/**
 * Reads a position however it was written, and writes it in any notation.
 *
 * <p>Start with {@link app.waymark.notation.PositionReader} and {@link app.waymark.notation.Notation}.
 */
@NullMarked
package app.waymark.notation;

import org.jspecify.annotations.NullMarked;
