/** Search sectors: named polygons, their size, their store and their files. */
@NullMarked
package app.waymark.maps.sector;

import org.jspecify.annotations.NullMarked;
