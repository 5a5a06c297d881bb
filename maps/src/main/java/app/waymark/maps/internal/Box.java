package app.waymark.maps.internal;

/** An upright rectangle, with y growing downwards. */
public record Box(double left, double top, double right, double bottom) {
    public static Box around(double x, double y, double radius) {
        return new Box(x - radius, y - radius, x + radius, y + radius);
    }

    public static Box sized(double left, double top, double width, double height) {
        return new Box(left, top, left + width, top + height);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public double centreX() {
        return (left + right) / 2;
    }

    public double centreY() {
        return (top + bottom) / 2;
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public Box intersection(Box other) {
        return new Box(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    public boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    public boolean contains(Box other) {
        return contains(other.left, other.top) && contains(other.right, other.bottom);
    }

    /** Hands on the part of a line that lies inside, if any (Liang and Barsky's method). */
    public void clip(double x1, double y1, double x2, double y2, Lines out) {
        if (contains(x1, y1) && contains(x2, y2)) {
            out.line(x1, y1, x2, y2);
            return;
        }
        double dx = x2 - x1;
        double dy = y2 - y1;
        if ((dx == 0 && (x1 < left || x1 > right)) || (dy == 0 && (y1 < top || y1 > bottom))) {
            return;
        }
        double enter = 0;
        double leave = 1;
        if (dx != 0) {
            enter = Math.max(enter, ((dx > 0 ? left : right) - x1) / dx);
            leave = Math.min(leave, ((dx > 0 ? right : left) - x1) / dx);
        }
        if (dy != 0) {
            enter = Math.max(enter, ((dy > 0 ? top : bottom) - y1) / dy);
            leave = Math.min(leave, ((dy > 0 ? bottom : top) - y1) / dy);
        }
        if (enter < leave) {
            out.line(x1 + enter * dx, y1 + enter * dy, x1 + leave * dx, y1 + leave * dy);
        }
    }
}
