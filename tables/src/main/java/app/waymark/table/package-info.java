/** Finds the positions in a spreadsheet and adds them in other notations. Start with {@link app.waymark.table.Table}. */
@NullMarked
package app.waymark.table;

import org.jspecify.annotations.NullMarked;
