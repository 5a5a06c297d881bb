/** Playing a stored trip as the phone's location. */
@NullMarked
package app.waymark.android.mock;

import org.jspecify.annotations.NullMarked;
