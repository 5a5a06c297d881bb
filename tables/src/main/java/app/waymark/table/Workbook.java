package app.waymark.table;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XLSX file: its sheets, and the strings and number formats that they share. */
final class Workbook implements Closeable {
    /** A part unpacks to at most 16 MB and 200 times its packed size. Real sheets reach about 30 times. */
    private static final long FREE_BYTES = 16 << 20;

    private static final int MOST_EXPANSION = 200;
    private static final int DEEPEST = 50;
    private static final int MOST_ITEMS = 100_000;

    /** No tag or stretch of text is longer, which bounds what the XML parser holds. */
    private static final int LONGEST_PIECE = 4 * Sheet.LONGEST_ROW;

    interface Handler {
        /** Takes a start tag. It may read on to the element's end. */
        void start(String name, Part part) throws XMLStreamException, IOException;
    }

    /** One XML part, being read. */
    static final class Part extends FilterInputStream {
        final XMLStreamReader xml;
        private final long limit;
        private final long size;
        private long count;
        private long countAtEvent;

        private Part(InputStream in, ZipEntry entry) throws XMLStreamException {
            super(in);
            limit = FREE_BYTES + MOST_EXPANSION * entry.getCompressedSize();
            size = Math.max(1, entry.getSize());
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
            xml = factory.createXMLStreamReader(this);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = super.read(bytes, offset, length);
            count += Math.max(0, read);
            if (count > limit || size > limit || count - countAtEvent > LONGEST_PIECE) {
                throw new TableException("the workbook unpacks to more than " + MOST_EXPANSION
                        + " times its size, or has a tag of over 4 MB, which are the limits");
            }
            return read;
        }

        int next() throws XMLStreamException {
            countAtEvent = count;
            return xml.next();
        }

        double progress() {
            return (double) count / (double) size;
        }

        String attribute(String name) {
            String value = xml.getAttributeValue(null, name);
            return value == null ? "" : value;
        }

        /** Reads to the end of the current element, and returns the text of the t and v elements in it. */
        String text() throws XMLStreamException, TableException {
            StringBuilder text = new StringBuilder();
            boolean wanted = false;
            boolean phonetic = false;
            for (int depth = 1; depth > 0; ) {
                int event = next();
                if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                    boolean starts = event == XMLStreamConstants.START_ELEMENT;
                    String name = xml.getLocalName();
                    depth += starts ? 1 : -1;
                    phonetic = name.equals("rPh") ? starts : phonetic;
                    wanted = starts && !phonetic && (name.equals("t") || name.equals("v"));
                } else if (wanted && xml.hasText() && event != XMLStreamConstants.COMMENT) {
                    text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                    if (text.length() > Sheet.LONGEST_ROW) {
                        throw new TableException("a cell has more than a million characters, which is the limit");
                    }
                }
            }
            return unescape(text);
        }

        /** Excel writes a character that XML cannot hold as _x000D_. */
        private static String unescape(StringBuilder text) {
            if (text.indexOf("_x") < 0) {
                return text.toString();
            }
            return Pattern.compile("_x(\\p{XDigit}{4})_")
                    .matcher(text)
                    .replaceAll(match ->
                            Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(match.group(1), 16))));
        }
    }

    private final ZipFile zip;
    final SharedStrings strings = new SharedStrings();
    final List<String> formats = new ArrayList<>();
    final List<XlsxSheet> sheets = new ArrayList<>();
    boolean countsFrom1904;

    private Workbook(ZipFile zip) {
        this.zip = zip;
    }

    static Workbook open(Path file) throws IOException {
        Workbook workbook;
        try {
            workbook = new Workbook(new ZipFile(file.toFile()));
        } catch (ZipException e) {
            throw new TableException("the workbook is damaged or cut off: " + e.getMessage());
        }
        try {
            workbook.load();
            return workbook;
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    private void load() throws IOException {
        if (zip.getEntry("xl/workbook.xml") == null) {
            throw new TableException("this archive is no XLSX workbook; save the sheet as XLSX or CSV");
        }
        Map<String, String> paths = new HashMap<>();
        read("xl/_rels/workbook.xml.rels", (name, part) -> {
            String target = part.attribute("Target");
            String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = part.attribute("Type");
            paths.put(
                    type.endsWith("/worksheet") ? part.attribute("Id") : type.substring(type.lastIndexOf('/') + 1),
                    path);
            limit(paths.size());
        });
        read("xl/workbook.xml", (name, part) -> {
            countsFrom1904 |=
                    name.equals("workbookPr") && part.attribute("date1904").matches("1|true");
            String path = name.equals("sheet") ? paths.get(part.attribute("id")) : null;
            if (path != null) {
                sheets.add(new XlsxSheet(
                        this,
                        part.attribute("name"),
                        path,
                        part.attribute("state").endsWith("idden")));
            }
            limit(sheets.size());
        });
        loadFormats(paths.getOrDefault("styles", "xl/styles.xml"));
        read(paths.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), (name, part) -> {
            if (name.equals("si")) {
                strings.add(part.text());
            }
        });
    }

    private void loadFormats(String path) throws IOException {
        Map<String, String> custom = new HashMap<>();
        String[] section = {""};
        read(path, (name, part) -> {
            if (name.equals("numFmt")) {
                custom.putIfAbsent(part.attribute("numFmtId"), part.attribute("formatCode"));
            } else if (name.endsWith("Xfs")) {
                section[0] = name;
            } else if (name.equals("xf") && section[0].equals("cellXfs")) {
                formats.add(custom.getOrDefault(
                        part.attribute("numFmtId"), NumberFormats.builtIn(part.attribute("numFmtId"))));
            }
            limit(formats.size() + custom.size());
        });
    }

    private static void limit(int items) throws TableException {
        if (items > MOST_ITEMS) {
            throw new TableException(
                    "the workbook has more than " + MOST_ITEMS + " sheets or styles, which is the limit");
        }
    }

    /** Hands each start tag of a part to a handler. A part that is absent has none. */
    void read(String path, Handler handler) throws IOException {
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
            return;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            for (Part part = new Part(in, entry); part.xml.hasNext(); ) {
                if (part.next() == XMLStreamConstants.START_ELEMENT) {
                    handler.start(part.xml.getLocalName(), part);
                }
            }
        } catch (XMLStreamException | ZipException e) {
            Throwable cause = e instanceof XMLStreamException xml ? xml.getNestedException() : null;
            throw cause instanceof TableException limit
                    ? limit
                    : new TableException("the workbook is damaged, in " + path + ": "
                            + String.valueOf(e.getMessage()).replace('\n', ' '));
        }
    }

    @Override
    public void close() throws IOException {
        try (zip) {
            strings.close();
        }
    }
}
