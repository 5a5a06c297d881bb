/** The command that finds photos nearby. */
@NullMarked
package app.waymark.cli.photos;

import org.jspecify.annotations.NullMarked;
