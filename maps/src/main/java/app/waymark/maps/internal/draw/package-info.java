/** Paints a scene through mapsforge's graphics interfaces, so that the phone and the desktop draw one picture. */
@NullMarked
package app.waymark.maps.internal.draw;

import org.jspecify.annotations.NullMarked;
