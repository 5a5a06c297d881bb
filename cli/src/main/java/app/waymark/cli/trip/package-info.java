/** The command {@code trip}, and the option that names the database. */
@NullMarked
package app.waymark.cli.trip;

import org.jspecify.annotations.NullMarked;
