/** The commands for track files. */
@NullMarked
package app.waymark.cli.track;

import org.jspecify.annotations.NullMarked;
