/** The live position, large enough to read aloud. */
@NullMarked
package app.waymark.android.here;

import org.jspecify.annotations.NullMarked;
