/** What a map shows, and which part of the world it looks at. */
@NullMarked
package app.waymark.maps.internal.scene;

import org.jspecify.annotations.NullMarked;
