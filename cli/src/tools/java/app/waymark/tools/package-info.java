/** Programs for those who work on Waymark. They are in no distribution. */
@NullMarked
package app.waymark.tools;

import org.jspecify.annotations.NullMarked;
