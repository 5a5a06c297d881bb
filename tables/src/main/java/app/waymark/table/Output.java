package app.waymark.table;

import app.waymark.geodesy.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A format being written. Rows are turned into text on several threads, and written in order on one. */
abstract class Output {
    /** Text on its way to the file. */
    static final class Chunk {
        final StringBuilder text = new StringBuilder(1 << 15);
        int guarded;
    }

    final OutputStream out;

    /** The names of the input's columns, and after them those of the added ones. */
    final String[] names;

    /** How many columns the input has. */
    final int width;

    Output(OutputStream out, String[] names, int width) {
        this.out = out;
        this.names = names;
        this.width = width;
    }

    void begin(Chunk chunk) throws IOException {}

    /** Takes a row above the header. */
    void title(Row row, Chunk chunk) {}

    void header(Chunk chunk) {}

    abstract void row(Row row, String[] added, @Nullable Position position, Chunk chunk);

    byte[] encode(Chunk chunk) {
        return chunk.text.toString().getBytes(StandardCharsets.UTF_8);
    }

    void write(byte[] bytes) throws IOException {
        out.write(bytes);
    }

    void end() throws IOException {}

    final String cell(Row row, String[] added, int column) {
        return column < width ? row.cell(column) : added[column - width];
    }

    /** Appends text to XML. A character that XML cannot hold becomes the replacement character. */
    static StringBuilder xml(StringBuilder out, String text) {
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
                default ->
                    out.appendCodePoint(
                            c < ' ' || c == 0xfffe || c == 0xffff || (c >= 0xd800 && c <= 0xdfff) ? 0xfffd : c);
            }
        });
        return out;
    }
}
