/** Reading and writing NMEA 0183 sentences. */
@NullMarked
package app.waymark.location.nmea;

import org.jspecify.annotations.NullMarked;
