/** The commands {@code locate}, {@code fuse} and {@code walk}. */
@NullMarked
package app.waymark.cli.location;

import org.jspecify.annotations.NullMarked;
