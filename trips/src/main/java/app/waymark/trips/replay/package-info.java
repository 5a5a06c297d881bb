/** Tracks played back as fixes. */
@NullMarked
package app.waymark.trips.replay;

import org.jspecify.annotations.NullMarked;
