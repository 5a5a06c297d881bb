/** The command line's entry point. Its classes are no library: the contract is the commands and their output. */
@NullMarked
package app.waymark.cli;

import org.jspecify.annotations.NullMarked;
