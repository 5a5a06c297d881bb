package app.waymark.notation;

/** Why a text was refused, for a program to act on or translate. More may be added. */
public enum Problem {
    /** The text holds nothing that looks like a position. */
    NO_POSITION,
    /** Part of a position is missing. */
    INCOMPLETE,
    /** The text has the shape of a notation but breaks its rules. */
    MALFORMED,
    /** A value is beyond its limit. */
    OUT_OF_RANGE,
    /** The latitude is beyond 90 degrees, and the two numbers would be valid in the other order. */
    SWAPPED,
    /** Two parts of the text contradict each other. */
    CONTRADICTION,
    /** The numbers might be a position, but what stands around them could change their meaning. */
    UNCLEAR,
    /** The text is shorthand, which {@link PositionReader#near} completes. */
    NEEDS_REFERENCE,
    /** The text is a link that only its own site can turn into a position. */
    NEEDS_NETWORK,
    /** The text names a datum or a coordinate system that is not WGS84. */
    OTHER_DATUM,
    /** The text is longer than {@link PositionReader#MAX_LENGTH}. */
    TOO_LONG
}
