package app.waymark.cli.geodesy;

import app.waymark.cli.io.JsonLine;
import app.waymark.cli.io.LineJob;
import app.waymark.geodesy.Course;
import app.waymark.geodesy.Geodesy;
import app.waymark.geodesy.Position;
import app.waymark.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** Measures lines of four numbers, parted by white space or by commas. */
record DistanceLines(boolean json) implements LineJob {
    @Override
    public void convert(String line, StringBuilder out, Remarks remarks) {
        double[] numbers = new double[4];
        String fault = parse(line, numbers);
        if (fault != null) {
            remarks.fail(fault);
            refuse(fault, out);
            return;
        }
        Course course = Geodesy.course(Position.of(numbers[0], numbers[1]), Position.of(numbers[2], numbers[3]));
        if (json) {
            out.append(object(course));
        } else {
            Decimals.appendFixed(out, course.metres(), 6).append(' ');
            bearing(bearing(out, course.initialBearing(), 8).append(' '), course.finalBearing(), 8);
        }
    }

    private static @Nullable String parse(String line, double[] numbers) {
        int count = 0;
        int tightCommas = 0;
        for (int start = 0; start < line.length(); start++) {
            int end = start;
            while (end < line.length() && !isSeparator(line.charAt(end))) {
                end++;
            }
            if (end > start) {
                double number = Decimals.parse(line, start, end);
                if (Double.isNaN(number)) {
                    return "not a number: " + line.substring(start, Math.min(end, start + 40));
                }
                numbers[count++ & 3] = number;
                tightCommas +=
                        end + 1 < line.length() && line.charAt(end) == ',' && Character.isDigit(line.charAt(end + 1))
                                ? 1
                                : 0;
            }
            start = end;
        }
        if (count != 4) {
            return "expected 4 numbers (lat1 lon1 lat2 lon2), found " + count;
        } else if (tightCommas == 2 && line.indexOf('.') < 0 && line.indexOf(' ') >= 0) {
            return "this may be two numbers with decimal commas; part the four by spaces";
        }
        for (int i = 0; i < 4; i++) {
            int limit = i % 2 == 0 ? 90 : 180;
            if (Math.abs(numbers[i]) > limit) {
                return (i % 2 == 0 ? "latitude" : "longitude") + " must be between -" + limit + " and " + limit
                        + ", found " + Decimals.exact(numbers[i]);
            }
        }
        return null;
    }

    private static boolean isSeparator(char c) {
        return c <= ' ' || c == ',' || c == ';' || c == '\u00a0';
    }

    /** A bearing that rounds to 360 is written as 0. */
    static StringBuilder bearing(StringBuilder out, double degrees, int decimals) {
        return Decimals.appendUnits(
                out,
                Math.round(degrees * (double) Decimals.power(decimals)) % (360 * Decimals.power(decimals)),
                1,
                decimals);
    }

    static JsonLine object(Course course) {
        return new JsonLine()
                .put("status", "ok")
                .put("distance_m", course.metres())
                .put("initial_bearing", course.initialBearing())
                .put("final_bearing", course.finalBearing());
    }

    @Override
    public void refuse(String reason, StringBuilder out) {
        out.append(json ? new JsonLine().put("status", "error").put("message", reason) : "");
    }
}
