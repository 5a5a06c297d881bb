package app.waymark.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Text as people save it: UTF-8 with or without a byte order mark, UTF-16, or Windows-1252. */
public final class TextInput {
    private TextInput() {}

    /** Returns the bytes without a byte order mark, and in UTF-8 if they were UTF-16. It waits for one line at most. */
    public static InputStream bytes(InputStream source) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, 3);
        int first = in.read();
        int second = first < 0 || first == '\n' ? -1 : in.read();
        if (first == 0xef && second == 0xbb) {
            int third = in.read();
            if (third == 0xbf) {
                return in;
            }
            unread(in, third);
        } else if ((first == 0xff && second == 0xfe) || (first == 0xfe && second == 0xff)) {
            return new Utf16(in, first == 0xff);
        }
        unread(in, second);
        unread(in, first);
        return (first == 0) != (second == 0) && second >= 0 ? new Utf16(in, second == 0) : in;
    }

    private static void unread(PushbackInputStream in, int value) throws IOException {
        if (value >= 0) {
            in.unread(value);
        }
    }

    /** Decodes UTF-8, or Windows-1252 if the bytes are not UTF-8. */
    static String decode(byte[] bytes, int start, int length) {
        String text = new String(bytes, start, length, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        boolean valid = !strict.decode(ByteBuffer.wrap(bytes, start, length), CharBuffer.allocate(length), true)
                .isError();
        return valid ? text : new String(bytes, start, length, Charset.forName("windows-1252"));
    }

    /** Returns the characters; any byte that is not UTF-8 is taken as Windows-1252. */
    public static Reader reader(InputStream source) throws IOException {
        return new Lenient(bytes(source));
    }

    private static final class Lenient extends Reader {
        private final InputStream in;
        private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        private final ByteBuffer bytes = ByteBuffer.allocate(8192).flip();
        private final CharBuffer characters = CharBuffer.allocate(8192).flip();
        private boolean ended;

        Lenient(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            while (!characters.hasRemaining() && !ended) {
                bytes.compact();
                int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
                ended = count < 0;
                bytes.position(bytes.position() + Math.max(0, count)).flip();
                characters.clear();
                while (decoder.decode(bytes, characters, ended).isError()) {
                    characters.put(decode(new byte[] {bytes.get()}, 0, 1));
                }
                characters.flip();
            }
            int count = Math.min(length, characters.remaining());
            characters.get(target, offset, count);
            return count == 0 && length > 0 ? -1 : count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    private static final class Utf16 extends InputStream {
        private final Reader in;
        private final char[] characters = new char[8192];
        private ByteBuffer ready = ByteBuffer.allocate(0);

        Utf16(InputStream in, boolean littleEndian) {
            this.in = new InputStreamReader(in, littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!ready.hasRemaining()) {
                int count = in.read(characters);
                if (count < 0) {
                    return -1;
                }
                ready = StandardCharsets.UTF_8.encode(CharBuffer.wrap(characters, 0, count));
            }
            int count = Math.min(length, ready.remaining());
            ready.get(target, offset, count);
            return count;
        }
    }
}
