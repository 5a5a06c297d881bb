/** Sources of fixes: gpsd, NMEA receivers and recordings. */
@NullMarked
package app.waymark.location.source;

import org.jspecify.annotations.NullMarked;
