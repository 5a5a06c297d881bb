package app.waymark.photos.geotag;

import java.io.IOException;

/** Reads the tags of position and time from Exif's TIFF structure (CIPA DC-008). */
final class Exif {
    private static final int ENTRY_SIZE = 12;

    private static final int XMP = 0x02BC;
    private static final int EXIF_DIRECTORY = 0x8769;
    private static final int GPS_DIRECTORY = 0x8825;
    private static final int TIME_TAKEN = 0x9003;
    private static final int TIME_TAKEN_OFFSET = 0x9011;

    private static final int BYTE = 1;
    private static final int RATIONAL = 5;
    private static final int SIGNED_RATIONAL = 10;

    private final Bytes tiff;
    private final boolean bigEndian;

    private Exif(Bytes block) throws IOException {
        // JPEG requires this prefix, and many writers carry it over into the other formats.
        tiff = block.text(0, 4).equals("Exif") ? block.from(6) : block;
        String order = tiff.text(0, 2);
        if (!order.equals("MM") && !order.equals("II")) {
            throw GeotagException.broken("its Exif header is damaged");
        }
        bigEndian = order.equals("MM");
    }

    static void collect(Bytes block, Tags tags) throws IOException {
        Exif exif = new Exif(block);
        long first = exif.number(4, 4);
        long gps = exif.entry(first, GPS_DIRECTORY);
        long times = exif.entry(first, EXIF_DIRECTORY);
        long xmp = exif.entry(first, XMP);
        if (gps >= 0 && exif.number(gps + 8, 4) != 0) {
            exif.gps(exif.number(gps + 8, 4), tags);
        }
        try {
            if (times >= 0) {
                exif.times(exif.number(times + 8, 4), tags);
            }
        } catch (GeotagException damaged) {
            // A position is still good without its time.
            tags.cameraTime = "";
        }
        if (xmp >= 0 && !tags.hasCoordinates()) {
            tags.offerXmp(exif.value(xmp, 1));
        }
    }

    /** Reads a block whose first directory is the GPS directory. */
    static void collectGps(Bytes block, Tags tags) throws IOException {
        Exif exif = new Exif(block);
        exif.gps(exif.number(4, 4), tags);
    }

    /** Reads a block whose first directory is the Exif directory. */
    static void collectTimes(Bytes block, Tags tags) throws IOException {
        Exif exif = new Exif(block);
        exif.times(exif.number(4, 4), tags);
    }

    private void gps(long directory, Tags tags) throws IOException {
        tags.northOrSouth = text(entry(directory, 0x01));
        tags.latitude = fractions(entry(directory, 0x02));
        tags.eastOrWest = text(entry(directory, 0x03));
        tags.longitude = fractions(entry(directory, 0x04));
        tags.status = text(entry(directory, 0x09));
        tags.datum = text(entry(directory, 0x12));
        try {
            long below = entry(directory, 0x05);
            tags.belowSeaLevel = below >= 0 && number(below + 2, 2) == BYTE && (number(below + 8, 1) & 1) == 1;
            tags.altitude = fractions(entry(directory, 0x06));
            tags.accuracy = fractions(entry(directory, 0x1F));
            tags.gpsTime = fractions(entry(directory, 0x07));
            tags.gpsDate = text(entry(directory, 0x1D));
        } catch (GeotagException damaged) {
            // These only add to the position, which has been read whole.
            tags.gpsDate = "";
        }
    }

    private void times(long directory, Tags tags) throws IOException {
        tags.cameraTime = text(entry(directory, TIME_TAKEN));
        tags.cameraOffset = text(entry(directory, TIME_TAKEN_OFFSET));
    }

    /** Returns where a tag's entry starts, or -1. */
    private long entry(long directory, int tag) throws IOException {
        long count = number(directory, 2);
        for (long i = 0; i < count; i++) {
            long entry = directory + 2 + i * ENTRY_SIZE;
            if (number(entry, 2) == tag) {
                return entry;
            }
        }
        return -1;
    }

    private Bytes value(long entry, int itemSize) throws IOException {
        long size = number(entry + 4, 4) * itemSize;
        return tiff.slice(size <= 4 ? entry + 8 : number(entry + 8, 4), size);
    }

    private String text(long entry) throws IOException {
        if (entry < 0) {
            return "";
        }
        Bytes value = value(entry, 1);
        int length = (int) Math.min(64, number(entry + 4, 4));
        String text = value.text(0, length);
        if (text.length() < length) {
            throw GeotagException.broken("a tag points past the end of the Exif data");
        }
        int end = text.indexOf(0);
        return (end < 0 ? text : text.substring(0, end)).trim();
    }

    /** Returns up to three fractions. 0/0, Exif's "unknown", is NaN. */
    private double[] fractions(long entry) throws IOException {
        if (entry < 0) {
            return Tags.ABSENT;
        }
        long type = number(entry + 2, 2);
        long count = number(entry + 4, 4);
        if (count == 0) {
            return Tags.ABSENT;
        }
        if ((type != RATIONAL && type != SIGNED_RATIONAL) || count > 3) {
            throw GeotagException.broken("GPS tag " + number(entry, 2) + " does not hold one to three fractions");
        }
        Bytes value = value(entry, 8);
        double[] fractions = new double[(int) count];
        for (int i = 0; i < count; i++) {
            long above = value.unsigned(8L * i, 4, bigEndian);
            long below = value.unsigned(8L * i + 4, 4, bigEndian);
            fractions[i] = type == RATIONAL ? (double) above / below : (double) (int) above / (int) below;
        }
        return fractions;
    }

    private long number(long offset, int size) throws IOException {
        return tiff.unsigned(offset, size, bigEndian);
    }
}
