/** Stored trips: listing, reading, importing, editing and writing them. */
@NullMarked
package app.waymark.trips.store;

import org.jspecify.annotations.NullMarked;
