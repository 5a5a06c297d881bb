package app.waymark.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A text file of separated values.
 *
 * @param quoted whether a quote that starts a cell encloses it, as it should
 * @param padded whether spaces stand outside such quotes
 */
record CsvSheet(Path file, Dialect dialect, boolean quoted, boolean padded) implements Sheet {
    /** The separator of a file that has one column. */
    static final char NONE = '\u001f';

    /** Read after the file's end. If it does not come back as a row of its own, a quote was left open. */
    private static final String SENTINEL = "\uFFFF";

    /** The file is not in the encoding that was guessed. */
    static final class WrongEncoding extends IOException {}

    /** The file breaks the rules of quoting. */
    static final class WrongQuotes extends IOException {
        WrongQuotes(long line) {
            super("line " + line + ": a quote is opened and not closed, or a quote inside quotes is not doubled");
        }
    }

    @Override
    public List<String> description() {
        String separator =
                switch (dialect.separator()) {
                    case ',' -> "separated by commas";
                    case ';' -> "separated by semicolons";
                    case '\t' -> "separated by tabs";
                    case ' ' -> "separated by spaces";
                    case NONE -> "one column";
                    default -> "separated by " + dialect.separator();
                };
        return List.of(dialect.encoding().label + " text, " + separator
                + (quoted ? "" : "; its quotes enclose nothing and are kept as text"));
    }

    @Override
    public void read(Visitor visitor) throws IOException {
        Rows rows = new Rows(dialect.separator() == ' ', visitor);
        long size = Math.max(1, Files.size(file)) / (dialect.encoding().label.contains("16") ? 2 : 1) + 1;
        try (InputStream in = new FileInputStream(file.toFile());
                Text text = new Text(dialect.encoding().reader(in))) {
            in.skipNBytes(dialect.marked() ? dialect.encoding().encode("\uFEFF").length : 0);
            CsvReader<Row> reader = CsvReader.builder()
                    .fieldSeparator(dialect.separator())
                    .quoteCharacter(quoted ? '"' : '\uFFFE')
                    .trimWhitespacesAroundQuotes(padded)
                    .skipEmptyLines(false)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .maxBufferSize(2 * LONGEST_ROW)
                    .build(rows, text);
            for (Row row : reader) {
                if (row == Rows.SKIMMED) {
                    visitor.skim(rows.line, rows.width);
                    continue;
                }
                if (row.cells.length > 0 && row.cells[row.cells.length - 1].endsWith(SENTINEL)) {
                    if (row.cells.length == 1 && row.cells[0].length() == 1) {
                        return;
                    }
                    throw new WrongQuotes(row.number);
                }
                visitor.visit(row, (double) text.characters / (double) size);
            }
        } catch (CsvParseException | UncheckedIOException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof CharacterCodingException) {
                    throw new WrongEncoding();
                } else if (cause instanceof IOException failure) {
                    throw failure;
                } else if (String.valueOf(cause.getMessage()).contains("buffer size")) {
                    throw new TableException("line " + rows.line
                            + ": a row has more than a million characters, which is the limit; is a quote left open?");
                }
            }
            throw new WrongQuotes(rows.line);
        }
    }

    /** Makes rows. Where spaces separate, a run of them counts once. */
    private static final class Rows extends CsvCallbackHandler<Row> {
        static final Row SKIMMED = new Row(0, new String[0], null);

        private final boolean mergesSeparators;
        private final Visitor visitor;
        private boolean wanted;
        int width;
        private String[] cells = new String[16];
        private int count;
        private int characters;
        long line = 1;

        Rows(boolean mergesSeparators, Visitor visitor) {
            this.visitor = visitor;
            this.mergesSeparators = mergesSeparators;
        }

        @Override
        protected void beginRecord(long startingLine) {
            line = startingLine;
            count = 0;
            characters = 0;
            width = 0;
            wanted = visitor.wantsNext();
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean wasQuoted) {
            characters += length;
            if (count == MOST_COLUMNS || characters > LONGEST_ROW) {
                throw new UncheckedIOException(new TableException("line " + line + ": a row has more than "
                        + (count == MOST_COLUMNS ? MOST_COLUMNS + " cells" : "a million characters")
                        + ", which is the limit"));
            } else if (length > 0 || wasQuoted || !mergesSeparators) {
                cells = count == cells.length ? Arrays.copyOf(cells, 2 * count) : cells;
                wanted |= length > 0 && buffer[offset + length - 1] == SENTINEL.charAt(0);
                cells[count++] = length == 0 || !wanted ? "" : new String(buffer, offset, length);
                width = length > 0 && (buffer[offset] > ' ' || !new String(buffer, offset, length).isBlank())
                        ? count
                        : width;
            }
        }

        @Override
        protected void setEmpty() {}

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            addField(buffer, offset, length, false);
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return count;
        }

        @Override
        protected Row buildRecord() {
            return wanted ? new Row(line, Arrays.copyOf(cells, count), null) : SKIMMED;
        }
    }

    /** The file's characters, counted, and then the sentinel on a line of its own. */
    private static final class Text extends Reader {
        private final Reader in;
        private char last = '\n';
        private boolean ended;
        long characters;

        Text(Reader in) {
            this.in = in;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = ended ? -1 : in.read(buffer, offset, length);
            if (count < 0 && !ended) {
                ended = last == '\n' || last == '\r';
                buffer[offset] = ended ? SENTINEL.charAt(0) : '\n';
                count = 1;
            }
            if (count > 0) {
                last = buffer[offset + count - 1];
                characters += count;
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
