package app.waymark.location.nmea;

import app.waymark.geodesy.Position;
import app.waymark.internal.Internal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a receiver said of one moment, gathered from several sentences. What it did not say is null.
 *
 * @param position where it was
 * @param timeOfDay when, in UTC
 * @param date the day, once any sentence has named one
 * @param day how many midnights have passed since the stream began; see {@link NmeaParser#firstDate}
 * @param altitude metres above sea level
 * @param geoidSeparation metres by which sea level lies above the ellipsoid
 * @param speed metres a second
 * @param bearing degrees clockwise from true north
 * @param satellites how many were used
 * @param hdop the horizontal dilution of precision
 * @param accuracy the receiver's own estimate of its horizontal error, as a radius in metres
 * @param simulated whether the receiver says that it is making the fix up
 */
@Internal
public record NmeaEpoch(
        Position position,
        @Nullable LocalTime timeOfDay,
        @Nullable LocalDate date,
        int day,
        @Nullable Double altitude,
        @Nullable Double geoidSeparation,
        @Nullable Double speed,
        @Nullable Double bearing,
        @Nullable Integer satellites,
        @Nullable Double hdop,
        @Nullable Double accuracy,
        boolean simulated) {

    /** Returns the moment, if both the date and the time of day are known. */
    public @Nullable Instant time() {
        return date == null || timeOfDay == null ? null : date.atTime(timeOfDay).toInstant(ZoneOffset.UTC);
    }

    /** Starts an epoch at a position. */
    public static Builder at(Position position) {
        Builder builder = new Builder();
        builder.position = position;
        return builder;
    }

    /** Collects an epoch's values, in the units of its components. */
    public static final class Builder {
        @Nullable
        Position position;

        @Nullable
        LocalTime timeOfDay;

        @Nullable
        LocalDate date;

        int day;

        @Nullable
        Double altitude;

        @Nullable
        Double geoidSeparation;

        @Nullable
        Double speed;

        @Nullable
        Double bearing;

        @Nullable
        Integer satellites;

        @Nullable
        Double hdop;

        @Nullable
        Double accuracy;

        boolean simulated;

        Builder() {}

        /** Sets the date and the time of day. */
        public Builder time(@Nullable Instant value) {
            long seconds = value == null ? 0 : value.getEpochSecond();
            long days = Math.floorDiv(seconds, 86_400L);
            date = value == null ? null : LocalDate.ofEpochDay(days);
            timeOfDay = value == null
                    ? null
                    : LocalTime.ofNanoOfDay((seconds - days * 86_400) * 1_000_000_000 + value.getNano());
            return this;
        }

        /** Sets the height above sea level. */
        public Builder altitude(@Nullable Double value) {
            altitude = value;
            return this;
        }

        /** Sets the height of sea level above the ellipsoid. */
        public Builder geoidSeparation(@Nullable Double value) {
            geoidSeparation = value;
            return this;
        }

        /** Sets the speed. */
        public Builder speed(@Nullable Double value) {
            speed = value;
            return this;
        }

        /** Sets the bearing. */
        public Builder bearing(@Nullable Double value) {
            bearing = value;
            return this;
        }

        /** Sets the number of satellites. */
        public Builder satellites(@Nullable Integer value) {
            satellites = value;
            return this;
        }

        /** Sets the dilution of precision. */
        public Builder hdop(@Nullable Double value) {
            hdop = value;
            return this;
        }

        /** Sets the accuracy. */
        public Builder accuracy(@Nullable Double value) {
            accuracy = value;
            return this;
        }

        /** Sets whether the fix is made up. */
        public Builder simulated(boolean value) {
            simulated = value;
            return this;
        }

        /** Returns the epoch. */
        public NmeaEpoch build() {
            return new NmeaEpoch(
                    Objects.requireNonNull(position),
                    timeOfDay,
                    date,
                    day,
                    altitude,
                    geoidSeparation,
                    speed,
                    bearing,
                    satellites,
                    hdop,
                    accuracy,
                    simulated);
        }
    }
}
