/** Photos taken near a position, and the watch for new ones. */
@NullMarked
package app.waymark.android.nearby;

import org.jspecify.annotations.NullMarked;
