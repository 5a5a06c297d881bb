/** The clock and scheduler that the engine is handed, real or manual. */
@NullMarked
package app.waymark.location.time;

import org.jspecify.annotations.NullMarked;
