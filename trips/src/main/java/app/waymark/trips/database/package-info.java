/** The one SQLite database that holds trips, places and search sectors, on the desktop and on Android. */
@NullMarked
package app.waymark.trips.database;

import org.jspecify.annotations.NullMarked;
