package app.waymark.location.fusion;

import app.waymark.location.Fix;
import java.util.Optional;

/** Turns the fixes of all sources into one answer. A policy has a memory, and serves one stream on one thread. */
public interface Fusion {
    /** Takes the next fix, and returns the new answer, or nothing if the last answer stands. */
    Optional<Fix> accept(Fix fix);

    /**
     * Returns the policy that an engine uses unless it is given another.
     *
     * <p>It follows the best provider and falls back to another when that one stops. It rejects a fix that the motion so
     * far rules out, unless the next few confirm it. It smooths fixes that scatter, with the help of speed and bearing,
     * and passes on unchanged those that a receiver has smoothed already. Every answer has an accuracy.
     */
    static Fusion standard() {
        return new StandardFusion();
    }

    /**
     * Returns the rule of Android's old developer guide, which picks among fixes and never alters one.
     *
     * <p>A fix more than two minutes newer than the last answer wins, and one more than two minutes older loses.
     * Otherwise the more accurate wins, or a newer one that is no less accurate, or a newer one from the same provider
     * that is at most 200 m less accurate. A fix with no accuracy is less accurate than any that has one.
     */
    static Fusion classic() {
        return new ClassicRule();
    }
}
