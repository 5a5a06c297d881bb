/** The commands of the field notebook. */
@NullMarked
package app.waymark.cli.place;

import org.jspecify.annotations.NullMarked;
