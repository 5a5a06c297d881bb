package app.waymark.location.internal;

import app.waymark.geodesy.Position;
import app.waymark.location.Fix;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;

/** Remembers the last few thousand fixes, to know one that comes again. */
public final class RecentFixes {
    private static final int CAPACITY = 4096;

    private final Set<Key> seen = new LinkedHashSet<>();

    /** Returns false if a fix of the same provider, time and position was added lately. */
    public boolean add(Fix fix) {
        if (!seen.add(new Key(fix.provider(), fix.time(), fix.position()))) {
            return false;
        }
        if (seen.size() > CAPACITY) {
            Iterator<Key> eldest = seen.iterator();
            eldest.next();
            eldest.remove();
        }
        return true;
    }

    private record Key(String provider, Instant time, Position position) {
        // Written out because linking a record's own methods adds tens of milliseconds to a command's start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Key that
                    && time.equals(that.time)
                    && position.equals(that.position)
                    && provider.equals(that.provider);
        }

        @Override
        public int hashCode() {
            return 31 * time.hashCode() + position.hashCode();
        }
    }
}
