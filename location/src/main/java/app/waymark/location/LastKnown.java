package app.waymark.location;

import java.time.Duration;

/**
 * The latest fix that an engine has.
 *
 * @param fix the fix
 * @param age how old it was when asked for, by the monotonic clock
 */
public record LastKnown(Fix fix, Duration age) {}
