package app.waymark.android.map;

import android.content.Context;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import app.waymark.android.Services;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.mapsforge.core.model.BoundingBox;
import org.mapsforge.map.android.graphics.AndroidGraphicFactory;
import org.mapsforge.map.layer.Layer;
import org.mapsforge.map.layer.cache.FileSystemTileCache;
import org.mapsforge.map.layer.cache.InMemoryTileCache;
import org.mapsforge.map.layer.cache.TileCache;
import org.mapsforge.map.layer.cache.TwoLevelTileCache;
import org.mapsforge.map.layer.download.TileDownloadLayer;
import org.mapsforge.map.layer.renderer.TileRendererLayer;
import org.mapsforge.map.model.MapViewPosition;
import org.mapsforge.map.reader.MapFile;
import org.mapsforge.map.rendertheme.internal.MapsforgeThemes;

/**
 * The tiles beneath everything else. Opening and closing one touches the disk.
 *
 * @param extent what an offline map covers; null for online tiles
 */
record Backdrop(Layer layer, TileCache cache, @Nullable BoundingBox extent) {
    /** About 40 MB. */
    private static final int TILES_ON_DISK = 2000;

    private static final int TILES_IN_MEMORY = 48;

    /** Opens a map file that the user picked, and throws if it is gone or is no map. */
    static MapFile read(Context context, Uri document) throws IOException {
        ParcelFileDescriptor file = context.getContentResolver().openFileDescriptor(document, "r");
        if (file == null) {
            throw new FileNotFoundException(document.toString());
        }
        return new MapFile(new ParcelFileDescriptor.AutoCloseInputStream(file));
    }

    static Backdrop offline(Context context, Uri document, MapViewPosition position) throws IOException {
        MapFile map = read(context, document);
        TileCache cache = new InMemoryTileCache(TILES_IN_MEMORY);
        TileRendererLayer layer =
                new TileRendererLayer(cache, map, position, false, true, false, AndroidGraphicFactory.INSTANCE);
        return new Backdrop(layer, cache, map.boundingBox());
    }

    static Backdrop online(Services services, MapViewPosition position) {
        File directory = new File(services.context().getCacheDir(), "tiles");
        TileCache cache = new TwoLevelTileCache(
                new InMemoryTileCache(TILES_IN_MEMORY),
                new FileSystemTileCache(TILES_ON_DISK, directory, AndroidGraphicFactory.INSTANCE, true));
        return new Backdrop(
                new TileDownloadLayer(
                        cache, position, services.get(TileServer.KEY).source(), AndroidGraphicFactory.INSTANCE),
                cache,
                null);
    }

    /** Starts drawing, once the layer is on a map. */
    void start() {
        if (layer instanceof TileRendererLayer renderer) {
            renderer.setXmlRenderTheme(MapsforgeThemes.DEFAULT);
        } else if (layer instanceof TileDownloadLayer downloader) {
            downloader.start();
        }
        layer.requestRedraw();
    }

    void close() {
        layer.onDestroy();
        cache.destroy();
    }
}
