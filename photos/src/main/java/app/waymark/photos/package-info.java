/** Finds photos that were taken near a position. Start with {@link app.waymark.photos.PhotoService}. */
@NullMarked
package app.waymark.photos;

import org.jspecify.annotations.NullMarked;
