/** The commands for spreadsheets and coordinate systems. */
@NullMarked
package app.waymark.cli.table;

import org.jspecify.annotations.NullMarked;
