/** Finding the way to a position. */
@NullMarked
package app.waymark.maps;

import org.jspecify.annotations.NullMarked;
