/** Reads where a photo was taken from the tags in its file. */
@NullMarked
package app.waymark.photos.geotag;

import org.jspecify.annotations.NullMarked;
