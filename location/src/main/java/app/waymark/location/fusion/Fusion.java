package app.waymark.location.fusion;

import app.waymark.location.Fix;
import java.util.Optional;

/** Turns the fixes of all sources into one answer. A policy has a memory, and serves one stream on one thread. */
public interface Fusion {
    /** Takes the next fix, and returns the new answer, or nothing if the last answer stands. */
    Optional<Fix> accept(Fix fix);

    /** Returns the policy that an engine uses unless it is given another. */
    static Fusion standard() {
        return new ClassicRule();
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
