package app.waymark.geodesy;

/**
 * The size of a polygon.
 *
 * @param squareMetres the area that it encloses
 * @param perimeterMetres the length of its closed outline
 */
public record Area(double squareMetres, double perimeterMetres) {}
