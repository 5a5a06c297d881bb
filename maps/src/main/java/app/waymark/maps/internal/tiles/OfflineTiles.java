package app.waymark.maps.internal.tiles;

import app.waymark.maps.internal.scene.Viewport;
import java.util.List;
import org.mapsforge.core.graphics.Bitmap;
import org.mapsforge.core.graphics.Canvas;
import org.mapsforge.core.graphics.GraphicFactory;
import org.mapsforge.core.model.Tile;
import org.mapsforge.map.datastore.MapDataStore;
import org.mapsforge.map.datastore.MultiMapDataStore;
import org.mapsforge.map.layer.labels.MapDataStoreLabelStore;
import org.mapsforge.map.layer.renderer.DirectRenderer;
import org.mapsforge.map.layer.renderer.RendererJob;
import org.mapsforge.map.model.DisplayModel;
import org.mapsforge.map.rendertheme.internal.MapsforgeThemes;
import org.mapsforge.map.rendertheme.rule.RenderThemeFuture;

/** Paints offline maps on the calling thread, for a picture that is made once. */
public final class OfflineTiles {
    /** The credit that OpenStreetMap's licence asks for; mapsforge files are made from its data. */
    public static final String ATTRIBUTION = "© OpenStreetMap contributors";

    private OfflineTiles() {}

    /** Returns several maps as one for mapsforge. Closing it closes them. */
    public static MapDataStore together(List<OfflineMap> maps) {
        if (maps.size() == 1) {
            return maps.get(0).file();
        }
        MultiMapDataStore store = new MultiMapDataStore(MultiMapDataStore.DataPolicy.DEDUPLICATE);
        for (OfflineMap map : maps) {
            store.addMapDataStore(map.file(), false, false);
        }
        return store;
    }

    /** Paints what the maps hold of a view that was {@linkplain Viewport#fitted fitted} or has a whole zoom. */
    public static void paint(List<OfflineMap> maps, Viewport view, Canvas canvas, GraphicFactory graphics) {
        int level = (int) Math.floor(view.zoom() + 1e-9);
        int tiles = 1 << level;
        int size = (int) Math.round(view.worldPixels() / tiles);
        MapDataStore store = together(maps);
        DisplayModel display = new DisplayModel();
        display.setUserScaleFactor((float) view.density() / DisplayModel.getDeviceScaleFactor());
        display.setFixedTileSize(size);
        RenderThemeFuture theme = new RenderThemeFuture(graphics, MapsforgeThemes.DEFAULT, display);
        theme.run();
        // Labels come from the neighbouring tiles too, so that none is cut at an edge.
        MapDataStoreLabelStore labels = new MapDataStoreLabelStore(store, theme, 1, display, graphics);
        DirectRenderer renderer = new DirectRenderer(store, graphics, labels, true, null);
        long left = Math.round(view.left());
        long top = Math.round(view.top());
        for (long y = Math.max(0, top / size); y < tiles && y * size < top + view.height(); y++) {
            for (long x = Math.floorDiv(left, (long) size); x * size < left + view.width(); x++) {
                Tile tile = new Tile((int) Math.floorMod(x, (long) tiles), (int) y, (byte) level, size);
                Bitmap bitmap = store.supportsTile(tile)
                        ? renderer.executeJob(new RendererJob(tile, store, theme, display, 1, true, false))
                        : null;
                if (bitmap != null) {
                    canvas.drawBitmap(bitmap, (int) (x * size - left), (int) (y * size - top));
                    bitmap.decrementRefCount();
                }
            }
        }
    }
}
