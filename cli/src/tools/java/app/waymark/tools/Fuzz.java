package app.waymark.tools;

import app.waymark.cli.Main;
import app.waymark.cli.io.Console;
import app.waymark.geodesy.Position;
import app.waymark.location.nmea.NmeaParser;
import app.waymark.notation.AngleFormat;
import app.waymark.notation.PositionReader;
import app.waymark.notation.Reading;
import app.waymark.photos.geotag.Geotags;
import app.waymark.systems.CoordinateSystem;
import app.waymark.table.Table;
import app.waymark.table.TableFormat;
import app.waymark.table.TableSettings;
import app.waymark.track.TrackBuffer;
import app.waymark.track.file.TrackFiles;
import app.waymark.track.file.TrackFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Jazzer's entry point; scripts/fuzz runs it. A parser may refuse its input in its documented way, and anything else
 * that it throws is a finding.
 */
public final class Fuzz {
    private static final String TARGET = System.getProperty("waymark.target", "text");
    private static final Path SCRATCH = Path.of("input");
    private static final CoordinateSystem GRID = CoordinateSystem.of("EPSG:27700");

    private Fuzz() {}

    /** Gives some bytes to the chosen parsers. */
    public static void fuzzerTestOneInput(byte[] data) {
        try {
            switch (TARGET) {
                case "text" -> text(new String(data, StandardCharsets.UTF_8));
                case "table" -> table(data);
                case "photo" -> Geotags.read(new ByteArrayInputStream(data));
                case "nmea" -> nmea(data);
                case "lines" -> command(data, "convert", "--lines", "--json");
                case "places" -> command(data, "place", "import", "-", "--db", "places.db");
                case "backup" -> command(data, "trip", "restore", "-", "--db", "restored.db");
                default -> track(data);
            }
        } catch (IOException refused) {
            if (refused.getMessage() == null) {
                throw new AssertionError("a refusal without a message", refused);
            }
        }
    }

    private static void text(String text) {
        PositionReader reader = PositionReader.standard();
        for (Reading reading :
                List.of(reader.read(text), reader.near(Position.of(56.8, -5)).read(text))) {
            if (reading.start() < 0 || reading.start() > reading.end() || reading.end() > text.length()) {
                throw new AssertionError("a span outside the text");
            }
        }
        reader.findAll(text);
        reader.read(text.substring(0, text.length() / 2), text.substring(text.length() / 2));
        GRID.read(text);
        try {
            AngleFormat.parse(text);
        } catch (IllegalArgumentException refused) {
            // That is how it refuses.
        }
    }

    private static void table(byte[] data) throws IOException {
        try (Table table = Table.open(Files.write(SCRATCH, data), new TableSettings())) {
            table.write(anyOf(TableFormat.values(), data), OutputStream.nullOutputStream());
        }
    }

    private static void nmea(byte[] data) {
        NmeaParser parser = new NmeaParser();
        for (byte value : data) {
            parser.accept((char) (value & 0xff));
        }
        parser.finish();
    }

    /** What was read must also be written. */
    private static void track(byte[] data) throws IOException {
        TrackBuffer content = new TrackBuffer();
        TrackFiles.read(new ByteArrayInputStream(data), content);
        TrackFormat format = anyOf(TrackFormat.values(), data);
        TrackFiles.write(content, format.isWritable() ? format : TrackFormat.GPX, OutputStream.nullOutputStream());
    }

    private static <T> T anyOf(T[] choices, byte[] data) {
        return choices[data.length % choices.length];
    }

    private static void command(byte[] data, String... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Main.run(
                new Console(new ByteArrayInputStream(data), OutputStream.nullOutputStream(), err, Map.of(), ""),
                List.of(arguments));
        String messages = err.toString(StandardCharsets.UTF_8);
        if (messages.contains("waymark: unexpected failure")) {
            throw new AssertionError(messages);
        }
    }
}
