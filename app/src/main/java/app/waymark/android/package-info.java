/** The app and the services that its features share. */
@NullMarked
package app.waymark.android;

import org.jspecify.annotations.NullMarked;
