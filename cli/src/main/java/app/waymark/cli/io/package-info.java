/** What every command shares: streams, failures, JSON, arguments and output files. */
@NullMarked
package app.waymark.cli.io;

import org.jspecify.annotations.NullMarked;
