package app.waymark.trips.places;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What a media file holds, judged by its first bytes: a name from a gallery or an archive may say anything. */
record MediaType(Media.Kind kind, String extension) {
    static final int HEAD_BYTES = 16;

    /** Returns null for anything but a picture or a sound. */
    static @Nullable MediaType of(byte[] bytes, int length) {
        String head = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
        String picture = pictureExtension(head);
        if (picture != null) {
            return new MediaType(Media.Kind.PHOTO, picture);
        }
        String sound = soundExtension(head);
        return sound == null ? null : new MediaType(Media.Kind.VOICE, sound);
    }

    private static @Nullable String pictureExtension(String head) {
        if (head.startsWith("\u00FF\u00D8\u00FF")) {
            return "jpg";
        }
        if (head.startsWith("\u0089PNG")) {
            return "png";
        }
        if (head.startsWith("GIF87a") || head.startsWith("GIF89a")) {
            return "gif";
        }
        if (head.startsWith("RIFF") && head.startsWith("WEBP", 8)) {
            return "webp";
        }
        if (head.startsWith("II*\0") || head.startsWith("MM\0*")) {
            return "tif";
        }
        if (head.startsWith("ftypavi", 4)) {
            return "avif";
        }
        return head.startsWith("ftyphe", 4) || head.startsWith("ftypmif1", 4) ? "heic" : null;
    }

    private static @Nullable String soundExtension(String head) {
        if (head.startsWith("ftyp", 4)) {
            return head.startsWith("3g", 8) ? "3gp" : "m4a";
        }
        if (head.startsWith("RIFF") && head.startsWith("WAVE", 8)) {
            return "wav";
        }
        if (head.startsWith("OggS")) {
            return "ogg";
        }
        if (head.startsWith("fLaC")) {
            return "flac";
        }
        if (head.startsWith("#!AMR")) {
            return "amr";
        }
        if (head.startsWith("ID3")) {
            return "mp3";
        }
        // A bare frame starts with eleven set bits; the layer field is 0 for AAC and 1 for MP3.
        int frame = head.length() > 1 && head.charAt(0) == 0xFF ? head.charAt(1) & 0xE6 : 0;
        return switch (frame) {
            case 0xE0 -> "aac";
            case 0xE2 -> "mp3";
            default -> null;
        };
    }
}
