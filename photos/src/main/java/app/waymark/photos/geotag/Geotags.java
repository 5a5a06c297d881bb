package app.waymark.photos.geotag;

import app.waymark.photos.geotag.GeotagException.Reason;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads a photo's position from its Exif tags, or from its XMP where those have none.
 *
 * <p>The formats are JPEG, HEIF, AVIF, PNG, WebP, JPEG XL, TIFF, the raw formats built on TIFF (DNG, CR2, NEF, ARW, ORF,
 * RW2, PEF), CR3 and RAF. They are told apart by content. No picture is decoded, and at most 10 MB of a file is held in
 * memory.
 */
public final class Geotags {
    /** How many of a file's first bytes {@link #isPhoto} needs. */
    public static final int SIGNATURE_LENGTH = 16;

    private Geotags() {}

    /** Tells whether a file that starts with these bytes is in a format that {@link #read} knows. */
    public static boolean isPhoto(byte[] start) {
        return PhotoFormat.of(start) != null;
    }

    /**
     * Reads as much of a photo as it takes to find its position, and leaves the stream open.
     *
     * @throws GeotagException if the photo gives no position that can be trusted
     * @throws IOException if the stream fails
     */
    public static Geotag read(InputStream photo) throws IOException {
        Bytes file = Bytes.of(photo);
        PhotoFormat format = PhotoFormat.of(file.upTo(0, SIGNATURE_LENGTH));
        if (format == null) {
            throw new GeotagException(
                    Reason.NOT_A_PHOTO,
                    "not a photo: expected JPEG, HEIF, AVIF, PNG, WebP, TIFF or a camera's raw file");
        }
        Tags tags = new Tags();
        format.collect(file, tags);
        return tags.toGeotag();
    }
}
