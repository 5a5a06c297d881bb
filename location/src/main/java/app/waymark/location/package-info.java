/** Fixes, requests, and the engine that serves many clients from several sources. */
@NullMarked
package app.waymark.location;

import org.jspecify.annotations.NullMarked;
