/** The commands that measure: distance, project and area. */
@NullMarked
package app.waymark.cli.geodesy;

import org.jspecify.annotations.NullMarked;
