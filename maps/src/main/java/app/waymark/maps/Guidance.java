package app.waymark.maps;

import app.waymark.geodesy.Course;
import app.waymark.geodesy.Geodesy;
import app.waymark.geodesy.Position;

/**
 * The way to a target, for someone with a compass. Bearings are degrees clockwise, from 0 up to 360.
 *
 * @param metres the length of the shortest way
 * @param trueBearing its direction from true north
 * @param magneticBearing its direction from magnetic north
 * @param arrived whether the target is within the fix's accuracy, where a bearing means nothing
 */
public record Guidance(double metres, double trueBearing, double magneticBearing, boolean arrived) {
    /**
     * Returns the way from a fix to a target.
     *
     * @param accuracyMetres the fix's accuracy, 0 if unknown
     * @param declination degrees by which magnetic north lies east of true north at the fix
     */
    public static Guidance of(Position here, double accuracyMetres, Position target, double declination) {
        Course course = Geodesy.course(here, target);
        return new Guidance(
                course.metres(),
                course.initialBearing(),
                turn(course.initialBearing() - declination),
                course.metres() <= accuracyMetres);
    }

    /** Returns how far clockwise from straight ahead the target lies, for someone facing a magnetic heading. */
    public double turnFrom(double magneticHeading) {
        return turn(magneticBearing - magneticHeading);
    }

    private static double turn(double degrees) {
        return (degrees % 360 + 360) % 360;
    }
}
