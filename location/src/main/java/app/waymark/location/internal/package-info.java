/** Shared by the packages of this module; not part of its API. */
@NullMarked
package app.waymark.location.internal;

import org.jspecify.annotations.NullMarked;
