/** Policies that turn the fixes of several sources into one answer. */
@NullMarked
package app.waymark.location.fusion;

import org.jspecify.annotations.NullMarked;
