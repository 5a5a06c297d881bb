/** What the tests of every module share. */
@NullMarked
package app.waymark.testing;

import org.jspecify.annotations.NullMarked;
