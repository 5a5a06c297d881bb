package app.waymark.maps.internal;

/** Receives straight lines. */
public interface Lines {
    void line(double x1, double y1, double x2, double y2);
}
