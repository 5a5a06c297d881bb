/** Reading and writing fix logs, which are CSV files of one fix a row. */
@NullMarked
package app.waymark.location.log;

import org.jspecify.annotations.NullMarked;
