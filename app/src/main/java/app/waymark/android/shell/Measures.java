package app.waymark.android.shell;

import android.content.Context;
import android.content.res.Resources;
import android.text.TextUtils;
import app.waymark.android.R;
import app.waymark.geodesy.Course;
import app.waymark.geodesy.Geodesy;
import app.waymark.geodesy.Position;
import java.text.NumberFormat;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes distances, bearings, speeds and ages in the user's language. */
public final class Measures {
    private final Resources resources;

    public Measures(Context context) {
        resources = context.getResources();
    }

    public String distance(double metres) {
        if (metres < 999.5) {
            return metres(metres);
        }
        return resources.getString(R.string.unit_kilometres, number(metres / 1000, metres < 99_995 ? 2 : 0));
    }

    /** Writes metres, with two figures where there are fewer than ten. */
    public String metres(double metres) {
        double size = Math.abs(metres);
        int decimals = size >= 10 || size == 0 ? 0 : Math.min(9, 1 - (int) Math.floor(Math.log10(size)));
        return resources.getString(R.string.unit_metres, number(metres, decimals));
    }

    public String accuracy(double metres) {
        return resources.getString(R.string.unit_accuracy, distance(metres));
    }

    public String speed(double metresPerSecond) {
        return resources.getString(R.string.unit_speed, number(metresPerSecond * 3.6, 1));
    }

    /** Writes degrees from true north with the point of the compass, as in "47° NE". */
    public String bearing(double degrees) {
        String[] points = resources.getStringArray(R.array.compass_points);
        String point = points[(int) (Math.round(degrees / 45) % points.length)];
        return resources.getString(R.string.unit_bearing, number((double) (Math.round(degrees) % 360), 0), point);
    }

    /** Writes how far and which way, leaving out the way where the two ends all but meet. */
    public String course(Position from, Position to) {
        Course course = Geodesy.course(from, to);
        return course.metres() < 0.05 ? metres(0) : join(distance(course.metres()), bearing(course.initialBearing()));
    }

    public String age(Duration age) {
        long seconds = age.toMillis() / 1000;
        if (seconds < 2) {
            return resources.getString(R.string.age_now);
        } else if (seconds < 120) {
            return resources.getString(R.string.age_seconds, number((double) seconds, 0));
        } else if (age.toHours() < 2) {
            return resources.getString(R.string.age_minutes, number((double) age.toMinutes(), 0));
        } else if (age.toDays() < 2) {
            return resources.getString(R.string.age_hours, number((double) age.toHours(), 0));
        }
        return resources.getString(R.string.age_days, number((double) age.toDays(), 0));
    }

    /** Puts facts on one line, leaving out the empty ones. */
    public String join(String... facts) {
        List<String> present = new ArrayList<>(Arrays.asList(facts));
        present.removeIf(String::isEmpty);
        return TextUtils.join(resources.getString(R.string.separator), present);
    }

    private static String number(double value, int mostDecimals) {
        NumberFormat format = NumberFormat.getNumberInstance();
        format.setMaximumFractionDigits(mostDecimals);
        return format.format(value);
    }
}
