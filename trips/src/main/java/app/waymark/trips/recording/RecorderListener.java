package app.waymark.trips.recording;

import app.waymark.track.TrackPoint;

/** Follows a {@link Recorder}. It is called one call at a time, with the recorder's lock held. */
@FunctionalInterface
public interface RecorderListener {
    /** Learns that the state, the figures or what is wrong have changed. */
    void onStatus(Recorder.Status status);

    /** Acknowledges a point, which is on disk by now. */
    default void onPoint(TrackPoint point) {}
}
