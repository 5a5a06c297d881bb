/** The field notebook: the list of places, and each place with its photos, voice notes and contact. */
@NullMarked
package app.waymark.android.places;

import org.jspecify.annotations.NullMarked;
