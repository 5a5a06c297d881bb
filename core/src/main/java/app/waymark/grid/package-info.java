/** The UTM and UPS grids, their military lettering, and the British National Grid. */
@NullMarked
package app.waymark.grid;

import org.jspecify.annotations.NullMarked;
