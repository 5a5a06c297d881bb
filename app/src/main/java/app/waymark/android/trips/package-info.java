/** The list of trips, a trip's page, and their way in and out as files. */
@NullMarked
package app.waymark.android.trips;

import org.jspecify.annotations.NullMarked;
