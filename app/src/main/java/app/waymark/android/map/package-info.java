/** The map: an offline file, online tiles or a plain grid, with pins on it. */
@NullMarked
package app.waymark.android.map;

import org.jspecify.annotations.NullMarked;
