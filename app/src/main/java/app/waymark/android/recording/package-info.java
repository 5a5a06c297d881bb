/** Recording a trip: the service, its notifications, and the controls that screens show. */
@NullMarked
package app.waymark.android.recording;

import org.jspecify.annotations.NullMarked;
