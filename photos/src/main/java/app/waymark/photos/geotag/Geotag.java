package app.waymark.photos.geotag;

import app.waymark.geodesy.Position;
import java.time.Instant;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * Where and when a photo was taken. Whatever the camera did not record is null.
 *
 * @param position where the camera was
 * @param altitude metres above sea level, as the camera claims; some phones write the height above the ellipsoid
 * @param accuracy the horizontal error in metres
 * @param time the moment by the receiver's clock, or else by the camera's if the photo names its offset from UTC
 * @param cameraTime what the camera's clock showed, in a time zone that is not known
 */
public record Geotag(
        Position position,
        @Nullable Double altitude,
        @Nullable Double accuracy,
        @Nullable Instant time,
        @Nullable LocalDateTime cameraTime) {}
