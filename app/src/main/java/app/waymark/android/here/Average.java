package app.waymark.android.here;

import android.os.Bundle;
import app.waymark.geodesy.Position;
import app.waymark.location.Fix;
import java.time.Instant;

/**
 * The mean of the fixes so far, in a form that can be saved.
 *
 * @param mean the position with its accuracy, at the time of the last fix
 */
record Average(Fix mean, int count) {
    static Average from(Bundle saved) {
        Position position = Position.of(saved.getDouble("latitude"), saved.getDouble("longitude"));
        return new Average(
                Fix.builder(saved.getString("provider", Fix.GPS), position, Instant.ofEpochMilli(saved.getLong("time")))
                        .elapsedNanos(saved.getLong("elapsed"))
                        .accuracy(saved.getDouble("accuracy"))
                        .mock(saved.getBoolean("mock"))
                        .build(),
                saved.getInt("count"));
    }

    Bundle toBundle() {
        Bundle saved = new Bundle();
        saved.putDouble("latitude", mean.position().latitude());
        saved.putDouble("longitude", mean.position().longitude());
        saved.putString("provider", mean.provider());
        saved.putLong("time", mean.time().toEpochMilli());
        saved.putLong("elapsed", mean.elapsedNanos());
        saved.putDouble("accuracy", mean.accuracy().orElseThrow(IllegalStateException::new));
        saved.putBoolean("mock", mean.isMock());
        saved.putInt("count", count);
        return saved;
    }
}
