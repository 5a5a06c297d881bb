/** Positions on the WGS84 ellipsoid, and the distances, bearings and areas between them. */
@NullMarked
package app.waymark.geodesy;

import org.jspecify.annotations.NullMarked;
