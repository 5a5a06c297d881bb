package app.waymark.location.nmea;

import app.waymark.geodesy.Position;
import app.waymark.internal.Decimals;
import app.waymark.internal.Internal;
import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * Writes an epoch as NMEA 0183: GGA and RMC, then GST if it has an accuracy.
 *
 * <p>Positions keep a millionth of a minute (2 mm) and times a millisecond. What is absent is an empty field. A year
 * that RMC's two digits cannot tell, outside 1980 to 2079, is given in a ZDA sentence.
 */
@Internal
public final class NmeaWriter {
    private static final String HEX = "0123456789ABCDEF";

    private NmeaWriter() {}

    /** Returns the sentences, each ended by a carriage return and a line feed. */
    public static String write(NmeaEpoch epoch) {
        StringBuilder out = new StringBuilder(240);
        LocalDate date = epoch.date();
        Double speed = epoch.speed();
        Double accuracy = epoch.accuracy();
        Integer satellites = epoch.satellites();

        // With RMC first, GPSBabel gives each point the position of the one before.
        int start = begin(out, "GGA", epoch.timeOfDay());
        position(out, epoch.position());
        out.append(epoch.simulated() ? ",8," : ",1,");
        if (satellites != null && satellites >= 0) {
            Decimals.appendPadded(out, satellites, 2);
        }
        number(out, epoch.hdop(), 2);
        number(out, epoch.altitude(), 3);
        number(out.append(",M"), epoch.geoidSeparation(), 2);
        end(out.append(",M,,"), start);

        start = begin(out, "RMC", epoch.timeOfDay());
        position(out.append(",A"), epoch.position());
        number(out, speed == null ? null : Double.valueOf(speed / Sentence.KNOT), 3);
        number(out, epoch.bearing(), 2);
        out.append(',');
        if (date != null) {
            int year = Math.floorMod(date.getYear(), 100);
            Decimals.appendPadded(out, date.getDayOfMonth() * 10_000L + date.getMonthValue() * 100L + year, 6);
        }
        end(out.append(epoch.simulated() ? ",,,S" : ",,,A"), start);

        if (accuracy != null) {
            start = begin(out, "GST", epoch.timeOfDay());
            number(out.append(",,,,"), accuracy / Math.sqrt(2), 4);
            number(out, accuracy / Math.sqrt(2), 4);
            end(out.append(','), start);
        }
        if (date != null && date.getYear() >= 0 && (date.getYear() < 1980 || date.getYear() > 2079)) {
            start = begin(out, "ZDA", epoch.timeOfDay());
            Decimals.appendPadded(out.append(','), date.getDayOfMonth(), 2);
            Decimals.appendPadded(out.append(','), date.getMonthValue(), 2);
            Decimals.appendPadded(out.append(','), date.getYear(), 4);
            end(out.append(",00,00"), start);
        }
        return out.toString();
    }

    private static int begin(StringBuilder out, String kind, @Nullable LocalTime time) {
        int start = out.length();
        out.append("$GP").append(kind).append(',');
        if (time != null) {
            long whole = time.getHour() * 10_000L + time.getMinute() * 100L + time.getSecond();
            Decimals.appendUnits(out, whole * 1000 + time.getNano() / 1_000_000, 6, 3);
        }
        return start;
    }

    private static void position(StringBuilder out, Position position) {
        angle(out, position.latitude(), 2).append(position.latitude() < 0 ? ",S" : ",N");
        angle(out, position.longitude(), 3).append(position.longitude() < 0 ? ",W" : ",E");
    }

    private static StringBuilder angle(StringBuilder out, double degrees, int width) {
        long millionths = Math.round(Math.abs(degrees) * 60e6);
        Decimals.appendPadded(out.append(','), millionths / 60_000_000, width);
        return Decimals.appendUnits(out, millionths % 60_000_000, 2, 6);
    }

    private static void number(StringBuilder out, @Nullable Double value, int decimals) {
        out.append(',');
        if (value != null && Double.isFinite(value)) {
            Decimals.appendTrimmed(out, value, decimals);
        }
    }

    private static void end(StringBuilder out, int start) {
        int sum = 0;
        for (int i = start + 1; i < out.length(); i++) {
            sum ^= out.charAt(i);
        }
        out.append('*')
                .append(HEX.charAt(sum >> 4))
                .append(HEX.charAt(sum & 15))
                .append("\r\n");
    }
}
