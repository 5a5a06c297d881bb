/** The converter: one field for anything, and a form for taking a position down field by field. */
@NullMarked
package app.waymark.android.convert;

import org.jspecify.annotations.NullMarked;
