/** Shared by Waymark's own modules; not a promise to anyone else. */
@NullMarked
package app.waymark.internal;

import org.jspecify.annotations.NullMarked;
