/** The field notebook: places, their store and media, and the files and reports that carry them. */
@NullMarked
package app.waymark.trips.places;

import org.jspecify.annotations.NullMarked;
