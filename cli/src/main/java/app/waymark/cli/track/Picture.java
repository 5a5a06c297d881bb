package app.waymark.cli.track;

import app.waymark.cli.io.Failure;
import app.waymark.internal.Decimals;
import app.waymark.maps.internal.draw.ScenePainter;
import app.waymark.maps.internal.draw.Wording;
import app.waymark.maps.internal.scene.Scene;
import app.waymark.maps.internal.scene.Viewport;
import app.waymark.maps.internal.tiles.OfflineMap;
import app.waymark.maps.internal.tiles.OfflineTiles;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mapsforge.core.graphics.Bitmap;
import org.mapsforge.core.graphics.Canvas;
import org.mapsforge.core.graphics.GraphicFactory;
import org.mapsforge.map.awt.graphics.AwtGraphicFactory;

/** Renders a scene to a PNG with Java's own graphics, with no display. */
final class Picture {
    private static final int PAPER = 0xFFF8F8F8;

    private Picture() {}

    static void write(Scene scene, Viewport view, List<OfflineMap> maps, OutputStream out) throws IOException {
        System.setProperty("java.awt.headless", "true");
        requireFonts();
        GraphicFactory graphics = AwtGraphicFactory.INSTANCE;
        Bitmap bitmap = graphics.createBitmap(view.width(), view.height(), false);
        Canvas canvas = graphics.createCanvas();
        canvas.setBitmap(bitmap);
        canvas.fillColor(PAPER);
        if (!maps.isEmpty()) {
            OfflineTiles.paint(maps, view, canvas, graphics);
        }
        new ScenePainter(graphics, new English())
                .paintPicture(scene, view, canvas, maps.isEmpty() ? "" : OfflineTiles.ATTRIBUTION);
        bitmap.compress(out);
    }

    private static void requireFonts() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 12).getStringBounds("a", new FontRenderContext(null, true, true));
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw Failure.badData("Java finds no font for the labels; install fontconfig, freetype and a font such as"
                    + " DejaVu (" + e.getMessage() + ")");
        }
    }

    private static final class English implements Wording {
        private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                        " uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT)
                .withZone(ZoneOffset.UTC);

        @Override
        public String start(@Nullable Instant time) {
            return "Start" + (time == null ? "" : TIME.format(time));
        }

        @Override
        public String finish(@Nullable Instant time) {
            return "Finish" + (time == null ? "" : TIME.format(time));
        }

        @Override
        public String length(double metres) {
            return Decimals.appendTrimmed(new StringBuilder(), metres < 1000 ? metres : metres / 1000, 3)
                    + (metres < 1000 ? " m" : " km");
        }

        @Override
        public String grid(String square, int spacingMetres) {
            return "WGS84 UTM " + square + ", grid " + length(spacingMetres);
        }
    }
}
