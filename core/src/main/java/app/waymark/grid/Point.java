package app.waymark.grid;

/** Two coordinates on their way through a projection: x eastwards and y northwards. */
record Point(double x, double y) {}
