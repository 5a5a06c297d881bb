package app.waymark.geodesy;

/**
 * The shortest way from one position to another.
 *
 * @param metres its length
 * @param initialBearing the direction at its start, in degrees clockwise from true north, from 0 up to 360
 * @param finalBearing the direction of travel on arrival
 */
public record Course(double metres, double initialBearing, double finalBearing) {}
