/** Offline maps: mapsforge files, a folder of them, and their tiles. */
@NullMarked
package app.waymark.maps.internal.tiles;

import org.jspecify.annotations.NullMarked;
