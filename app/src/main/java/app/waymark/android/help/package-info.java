/** Offline help, and the practice quiz. */
@NullMarked
package app.waymark.android.help;

import org.jspecify.annotations.NullMarked;
