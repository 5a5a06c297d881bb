package app.waymark.photos.geotag;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the position that photo editors write into XMP, as in {@code exif:GPSLatitude="43,28.0469N"}.
 *
 * <p>The properties are found by their customary prefix, without an XML parser: their values are plain, and packets
 * are often padded or cut off.
 */
final class Xmp {
    private static final String NUMBER = "(\\d{1,3}(?:\\.\\d{1,20})?)";
    private static final Pattern COORDINATE =
            Pattern.compile(NUMBER + "(?:, ?" + NUMBER + ")?(?:, ?" + NUMBER + ")? ?([NSEW]?)");
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,12})?)(?:/(\\d{1,12}))?");

    private Xmp() {}

    static void collect(String packet, Tags tags) throws GeotagException {
        // These describe the subject or a place named by the editor, with the same property names as the camera's.
        String own = without(without(packet, "Iptc4xmpExt:LocationShown"), "Iptc4xmpExt:LocationCreated");
        String latitude = property(own, "GPSLatitude");
        String longitude = property(own, "GPSLongitude");
        if (latitude.isEmpty() && longitude.isEmpty()) {
            return;
        }
        Matcher north = coordinate(latitude, "latitude");
        Matcher east = coordinate(longitude, "longitude");
        tags.latitude = parts(north);
        tags.northOrSouth = north.group(4);
        tags.longitude = parts(east);
        tags.eastOrWest = east.group(4);
        tags.status = property(own, "GPSStatus");
        tags.datum = property(own, "GPSMapDatum");
        tags.altitude = fraction(property(own, "GPSAltitude"));
        tags.belowSeaLevel = property(own, "GPSAltitudeRef").equals("1");
        tags.accuracy = fraction(property(own, "GPSHPositioningError"));
    }

    private static String without(String packet, String element) {
        int start = packet.indexOf("<" + element);
        int end = packet.lastIndexOf("</" + element);
        return start >= 0 && end > start ? packet.substring(0, start) + packet.substring(end) : packet;
    }

    private static String property(String packet, String name) {
        Matcher value = Pattern.compile("exif:" + name + "(?:\\s{0,9}=\\s{0,9}[\"']|>)([^\"'<]{0,200})")
                .matcher(packet);
        return value.find() ? value.group(1).trim() : "";
    }

    private static Matcher coordinate(String text, String axis) throws GeotagException {
        Matcher coordinate = COORDINATE.matcher(text);
        if (!coordinate.matches()) {
            throw GeotagException.broken("the " + axis + " in its XMP is '" + Tags.printable(text) + "'");
        }
        return coordinate;
    }

    private static double[] parts(Matcher coordinate) {
        double[] parts = new double[3];
        for (int i = 0; i < parts.length; i++) {
            String part = coordinate.group(i + 1);
            parts[i] = part == null ? 0 : Double.parseDouble(part);
        }
        return parts;
    }

    private static double[] fraction(String text) {
        Matcher fraction = FRACTION.matcher(text);
        if (!fraction.matches()) {
            return Tags.ABSENT;
        }
        String below = fraction.group(2);
        return new double[] {Double.parseDouble(fraction.group(1)) / (below == null ? 1 : Double.parseDouble(below))};
    }
}
