package app.waymark.maps.internal.scene;

import app.waymark.geodesy.Position;
import app.waymark.maps.internal.Box;
import app.waymark.maps.internal.Mercator;

/**
 * The part of the world that a map shows, north up, in Web Mercator. Immutable.
 *
 * <p>Pixels count from the top left. The world repeats to the east and west, and ends at 85.05° north and south.
 */
public final class Viewport {
    /** The closest zoom, at which a density-independent pixel is about 7 cm on the equator. */
    public static final double MAX_ZOOM = 21;

    /** Fitting stops here, so that a single position keeps some streets around it. */
    private static final double CLOSEST_FIT = 17;

    private static final int WORLD_AT_ZOOM_ZERO = 256;

    private final int width;
    private final int height;
    private final double density;
    private final double zoom;
    private final double worldPixels;
    private final double centreX;
    private final double centreY;

    private Viewport(int width, int height, double density, double zoom, double centreX, double centreY) {
        if (width < 1 || height < 1 || !(density > 0) || Double.isNaN(zoom + centreX + centreY)) {
            throw new IllegalArgumentException("a map needs a positive size and density and a zoom, found " + width
                    + "x" + height + " at density " + density + " and zoom " + zoom);
        }
        this.width = width;
        this.height = height;
        this.density = density;
        this.zoom = clamp(zoom, 0, MAX_ZOOM);
        this.worldPixels = WORLD_AT_ZOOM_ZERO * density * Math.pow(2, this.zoom);
        this.centreX = centreX - Math.floor(centreX);
        this.centreY = clamp(centreY, 0, 1);
    }

    /**
     * Returns a view of the whole world.
     *
     * @param density pixels per density-independent pixel: 1 on a desktop, 2 to 4 on a phone
     */
    public static Viewport of(int width, int height, double density) {
        return new Viewport(
                width, height, density, log2(Math.max(width, height) / density / WORLD_AT_ZOOM_ZERO), 0.5, 0.5);
    }

    /** Returns the view whose top left pixel lies so far from that of a world of some width, as mapsforge counts. */
    public static Viewport of(int width, int height, double density, double worldPixels, double left, double top) {
        return new Viewport(
                width,
                height,
                density,
                log2(worldPixels / density / WORLD_AT_ZOOM_ZERO),
                (left + width / 2.0) / worldPixels,
                (top + height / 2.0) / worldPixels);
    }

    /** Returns this view centred on a position. */
    public Viewport centredOn(Position centre) {
        return new Viewport(
                width, height, density, zoom, Mercator.x(centre.longitude()), Mercator.y(centre.latitude()));
    }

    /** Returns this view at another zoom, kept between 0 and {@link #MAX_ZOOM}. Each step doubles the scale. */
    public Viewport atZoom(double newZoom) {
        return new Viewport(width, height, density, newZoom, centreX, centreY);
    }

    /** Returns the closest view that shows all of an extent with room for markers, or this one if it is empty. */
    public Viewport fitted(Extent extent) {
        if (extent.isEmpty()) {
            return this;
        }
        Box bounds = extent.bounds();
        double across = width - 2 * Math.min(64 * density, width / 5.0);
        double down = height - 2 * Math.min(64 * density, height / 5.0);
        double world = Math.min(across / Math.max(1e-12, bounds.width()), down / Math.max(1e-12, bounds.height()));
        double exact = Math.min(CLOSEST_FIT, log2(world / density / WORLD_AT_ZOOM_ZERO));
        // Sixteenths of a doubling give tiles of a whole number of pixels, which can be drawn unscaled.
        double level = Math.floor(exact);
        double stretch = Math.floor(16 * Math.pow(2, exact - level)) / 16;
        return new Viewport(width, height, density, level + log2(stretch), bounds.centreX(), bounds.centreY());
    }

    /** Returns the width in pixels. */
    public int width() {
        return width;
    }

    /** Returns the height in pixels. */
    public int height() {
        return height;
    }

    /** Returns the pixels per density-independent pixel. */
    public double density() {
        return density;
    }

    /** Returns the zoom: at 0 the world is 256 density-independent pixels wide. */
    public double zoom() {
        return zoom;
    }

    /** Returns the width of the whole world in pixels. */
    public double worldPixels() {
        return worldPixels;
    }

    /** Returns the position in the middle. */
    public Position centre() {
        return Mercator.position(centreX, centreY);
    }

    /** Returns the scale, east to west, in the middle. */
    public double metresPerPixel() {
        return Mercator.parallelMetres(centreY) / worldPixels;
    }

    /** Returns the position under a pixel. */
    public Position positionAt(double x, double y) {
        return Mercator.position(centreX + (x - width / 2.0) / worldPixels, centreY + (y - height / 2.0) / worldPixels);
    }

    /** Returns the pixel column of a position, in the copy of the world that is nearest to the middle. */
    public double x(Position position) {
        return (Mercator.nearest(Mercator.x(position.longitude()), centreX) - centreX) * worldPixels + width / 2.0;
    }

    /** Returns the pixel row of a position. */
    public double y(Position position) {
        return (Mercator.y(position.latitude()) - centreY) * worldPixels + height / 2.0;
    }

    /** Tells whether a position is in view. */
    public boolean shows(Position position) {
        return new Box(0, 0, width, height).contains(x(position), y(position));
    }

    /** Returns how many pixels the left edge is east of the antimeridian; negative where the view crosses it. */
    public double left() {
        return centreX * worldPixels - width / 2.0;
    }

    /** Returns how many pixels the top edge is below the top of the world. */
    public double top() {
        return centreY * worldPixels - height / 2.0;
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }
}
