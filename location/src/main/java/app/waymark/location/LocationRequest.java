package app.waymark.location;

import app.waymark.location.internal.Nanos;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a client wants of the engine. Immutable, and checked when built. The default is frugal: balanced, hourly. */
public final class LocationRequest {
    static final double BLOCK_METRES = 100;
    static final double CITY_METRES = 10_000;
    private static final Duration COARSE_INTERVAL = Duration.ofMinutes(10);

    /** The values as given, from which the effective ones are derived. Never changed. */
    private final Builder given;

    private LocationRequest(Builder given) {
        this.given = given;
    }

    /** Starts from the default request. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a request for the unfused fixes of one source, by its name. */
    public static Builder forProvider(String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("the provider's name is empty");
        }
        Builder builder = new Builder().priority(Priority.HIGH_ACCURACY).unfused(true);
        builder.provider = name;
        return builder;
    }

    /** Starts a request of the cheapest priority that gives this accuracy, or the best that the power allows. */
    public static Builder forAccuracy(double metres, Power atMost) {
        if (!(metres > 0)) {
            throw new IllegalArgumentException("accuracy must be above 0, found " + metres);
        }
        if (atMost == Power.NONE) {
            return builder().priority(Priority.PASSIVE);
        }
        if (atMost == Power.LOW || metres >= CITY_METRES) {
            return builder().priority(Priority.LOW_POWER);
        }
        return builder()
                .priority(
                        atMost == Power.MEDIUM || metres >= BLOCK_METRES ? Priority.BALANCED : Priority.HIGH_ACCURACY);
    }

    /** Starts a request that is like this one. */
    public Builder toBuilder() {
        return given.copy();
    }

    /** Returns the priority; that of a coarse request is at most low power. */
    public Priority priority() {
        return given.coarse && given.priority != Priority.PASSIVE ? Priority.LOW_POWER : given.priority;
    }

    /** Returns the one source to use, if the request names one. */
    public Optional<String> provider() {
        return Optional.ofNullable(given.provider);
    }

    /** Returns the wished time between fixes; that of a coarse request is at least ten minutes. */
    public Duration interval() {
        return slowedIfCoarse(given.interval);
    }

    /** Returns the exact least time between fixes, which is never more than the interval. */
    public Duration fastestInterval() {
        Duration fastest = given.fastest == null ? Duration.ofNanos(Nanos.of(given.interval) / 6) : given.fastest;
        return slowedIfCoarse(fastest.compareTo(given.interval) > 0 ? given.interval : fastest);
    }

    /** Returns how long a fix may be held back for a batch, as given. */
    public Duration maxWait() {
        return given.maxWait;
    }

    /** Tells whether fixes come in batches, which takes a maximum wait of at least twice the interval. */
    public boolean isBatched() {
        return !given.maxWait.isZero() && Nanos.of(given.maxWait) / 2 >= Nanos.of(interval());
    }

    /** Returns the metres that a fix must lie from the last one delivered. */
    public double minDistance() {
        return given.minDistance;
    }

    /** Returns the number of fixes after which the request ends. */
    public OptionalInt count() {
        return given.count == 0 ? OptionalInt.empty() : OptionalInt.of(given.count);
    }

    /** Returns the monotonic time at which the request ends if made at this one; {@link Long#MAX_VALUE} is never. */
    public long expiryNanos(long startNanos) {
        return given.expireAfter == null
                ? given.expireAt
                : Math.min(given.expireAt, Nanos.add(startNanos, Nanos.of(given.expireAfter)));
    }

    /** Tells whether the client gets the sources' own fixes. */
    public boolean isUnfused() {
        return given.unfused;
    }

    /** Tells whether the client gets only blurred fixes. */
    public boolean isCoarse() {
        return given.coarse;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LocationRequest that && given.values().equals(that.given.values());
    }

    @Override
    public int hashCode() {
        return given.values().hashCode();
    }

    @Override
    public String toString() {
        String kind =
                switch (priority()) {
                    case HIGH_ACCURACY -> "high accuracy";
                    case BALANCED -> "balanced";
                    case LOW_POWER -> "low power";
                    case PASSIVE -> "passive";
                };
        return "LocationRequest[" + (given.provider == null ? kind : "provider " + given.provider)
                + ", every " + Nanos.describe(interval())
                + ", fastest " + Nanos.describe(fastestInterval())
                + (isBatched() ? ", batched for " + Nanos.describe(given.maxWait) : "")
                + (given.minDistance > 0 ? ", " + given.minDistance + " m apart" : "")
                + (given.count > 0 ? ", count " + given.count : "")
                + (given.expireAfter != null ? ", expires after " + Nanos.describe(given.expireAfter) : "")
                + (given.expireAt != Long.MAX_VALUE
                        ? ", expires at " + Nanos.describe(Duration.ofNanos(given.expireAt))
                        : "")
                + (given.unfused ? ", unfused" : "")
                + (given.coarse ? ", coarse" : "")
                + "]";
    }

    private Duration slowedIfCoarse(Duration value) {
        return given.coarse && value.compareTo(COARSE_INTERVAL) < 0 ? COARSE_INTERVAL : value;
    }

    /** Collects a request, in any order. Each method throws {@link IllegalArgumentException} for a bad value. */
    public static final class Builder {
        private Priority priority = Priority.BALANCED;
        private @Nullable String provider;
        private Duration interval = Duration.ofHours(1);
        private @Nullable Duration fastest;
        private Duration maxWait = Duration.ZERO;
        private double minDistance;
        private int count;
        private @Nullable Duration expireAfter;
        private long expireAt = Long.MAX_VALUE;
        private boolean unfused;
        private boolean coarse;

        private Builder() {}

        /** Sets the trade of accuracy against power. */
        public Builder priority(Priority value) {
            priority = value;
            return this;
        }

        /** Sets the wished time between fixes; zero asks for all there are. */
        public Builder interval(Duration value) {
            interval = notNegative("interval", value);
            return this;
        }

        /** Sets the exact least time between fixes. The default is a sixth of the interval, the most is all of it. */
        public Builder fastestInterval(Duration value) {
            fastest = notNegative("fastest interval", value);
            return this;
        }

        /** Lets fixes be held back this long and delivered together, if that is at least twice the interval. */
        public Builder maxWait(Duration value) {
            maxWait = notNegative("maximum wait", value);
            return this;
        }

        /** Leaves out fixes that lie nearer than this to the last one delivered. */
        public Builder minDistance(double metres) {
            if (!Double.isFinite(metres) || metres < 0) {
                throw new IllegalArgumentException("smallest displacement must be 0 m or more, found " + metres);
            }
            minDistance = metres + 0.0;
            return this;
        }

        /** Ends the request after this many fixes. */
        public Builder count(int fixes) {
            if (fixes < 1) {
                throw new IllegalArgumentException("count must be at least 1, found " + fixes);
            }
            count = fixes;
            return this;
        }

        /** Ends the request this long after it is made. Zero or less is valid, and already expired. */
        public Builder expireAfter(Duration value) {
            expireAfter = value;
            return this;
        }

        /** Ends the request at this time of the engine's monotonic clock. One in the past is already expired. */
        public Builder expireAt(long elapsedNanos) {
            expireAt = elapsedNanos;
            return this;
        }

        /** Asks for the sources' own fixes instead of the fused answer. */
        public Builder unfused(boolean value) {
            unfused = value;
            return this;
        }

        /** Asks for at most one fix in ten minutes, blurred to 2 km, with no speed, bearing, altitude or extras. */
        public Builder coarse(boolean value) {
            coarse = value;
            return this;
        }

        /** Returns the request. */
        public LocationRequest build() {
            return new LocationRequest(copy());
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.priority = priority;
            copy.provider = provider;
            copy.interval = interval;
            copy.fastest = fastest;
            copy.maxWait = maxWait;
            copy.minDistance = minDistance;
            copy.count = count;
            copy.expireAfter = expireAfter;
            copy.expireAt = expireAt;
            copy.unfused = unfused;
            copy.coarse = coarse;
            return copy;
        }

        private List<@Nullable Object> values() {
            return Arrays.<@Nullable Object>asList(
                    priority,
                    provider,
                    interval,
                    fastest,
                    maxWait,
                    minDistance,
                    count,
                    expireAfter,
                    expireAt,
                    unfused,
                    coarse);
        }

        private static Duration notNegative(String name, Duration value) {
            if (value.isNegative()) {
                throw new IllegalArgumentException(name + " must not be negative, found " + Nanos.describe(value));
            }
            return value;
        }
    }
}
