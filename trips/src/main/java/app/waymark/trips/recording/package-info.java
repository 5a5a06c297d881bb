/** The recorder, which turns an engine's fixes into a stored trip. */
@NullMarked
package app.waymark.trips.recording;

import org.jspecify.annotations.NullMarked;
