package app.waymark.trips.replay;

import app.waymark.track.ForwardingSink;
import app.waymark.track.TrackHeader;
import app.waymark.track.TrackPoint;
import app.waymark.track.TrackSource;
import java.io.IOException;

/** A route's times tell when its points were first marked, often years apart, and nothing of a journey. */
final class Routes {
    private Routes() {}

    static TrackSource withoutTimes(TrackSource source) {
        return sink -> source.sendTo(new ForwardingSink(sink) {
            private boolean route;

            @Override
            public void beginTrack(TrackHeader header) throws IOException {
                route = header.route();
                super.beginTrack(header);
            }

            @Override
            public void point(TrackPoint point) throws IOException {
                super.point(route ? point.toBuilder().time(null).build() : point);
            }
        });
    }
}
