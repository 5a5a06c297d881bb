package app.waymark.notation;

import app.waymark.geodesy.Position;

/** Writes one notation. */
interface Writable {
    /** Most notations are decimal degrees, which six decimals give to a tenth of a metre. */
    default Precision precision() {
        return Degrees.PRECISION;
    }

    /** Appends a position that is covered, at a precision that is allowed. */
    void write(StringBuilder out, Position position, int precision);

    default boolean covers(Position position) {
        return true;
    }
}
