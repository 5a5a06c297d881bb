/** The one activity, its navigation, and what every screen has in common. */
@NullMarked
package app.waymark.android.shell;

import org.jspecify.annotations.NullMarked;
