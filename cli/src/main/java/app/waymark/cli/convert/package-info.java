/** The commands that read and write positions: convert and find. */
@NullMarked
package app.waymark.cli.convert;

import org.jspecify.annotations.NullMarked;
