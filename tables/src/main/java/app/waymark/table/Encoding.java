package app.waymark.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The encodings in which spreadsheets are saved. */
enum Encoding {
    UTF_8("UTF-8"),
    UTF_16LE("UTF-16LE"),
    UTF_16BE("UTF-16BE"),
    /** With the five bytes that it leaves undefined kept as they are, so that any file comes out as it went in. */
    WINDOWS_1252("Windows-1252");

    private static final String HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

    final String label;

    Encoding(String label) {
        this.label = label;
    }

    /** Tells UTF-16 by its mark or its zero bytes. Anything else is UTF-8 until a byte shows otherwise. */
    static Encoding guess(byte[] head) {
        int first = head.length < 2 ? 1 : head[0] & 0xff;
        int second = head.length < 2 ? 1 : head[1] & 0xff;
        if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
            return UTF_16LE;
        }
        return (first == 0xfe && second == 0xff) || (first == 0 && second != 0) ? UTF_16BE : UTF_8;
    }

    /** Returns a reader that throws on bytes that are not in this encoding. */
    Reader reader(InputStream in) {
        if (this != WINDOWS_1252) {
            return new InputStreamReader(in, Charset.forName(label).newDecoder());
        }
        return new FilterReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1)) {
            @Override
            public int read(char[] characters, int offset, int length) throws IOException {
                int count = super.read(characters, offset, length);
                for (int i = offset; i < offset + count; i++) {
                    characters[i] = characters[i] >= 0x80 && characters[i] < 0xa0
                            ? HIGH.charAt(characters[i] - 0x80)
                            : characters[i];
                }
                return count;
            }
        };
    }

    byte[] encode(String text) {
        if (this != WINDOWS_1252) {
            return text.getBytes(Charset.forName(label));
        }
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            char c = text.charAt(i);
            bytes[i] = (byte) (c <= 0xff ? c : HIGH.indexOf(c) >= 0 ? 0x80 + HIGH.indexOf(c) : '?');
        }
        return bytes;
    }
}
