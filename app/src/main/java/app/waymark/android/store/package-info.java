/** The app's database, on the platform's SQLite. */
@NullMarked
package app.waymark.android.store;

import org.jspecify.annotations.NullMarked;
