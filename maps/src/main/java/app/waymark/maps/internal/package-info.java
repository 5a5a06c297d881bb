/** Projection and line geometry that the map packages share; not part of the API. */
@NullMarked
package app.waymark.maps.internal;

import org.jspecify.annotations.NullMarked;
