package app.waymark.location;

/** How a client trades accuracy against power. It decides which sources run. */
public enum Priority {
    /** The best there is: every source runs. */
    HIGH_ACCURACY,
    /** A block, about 100 m: the cheapest source that is so accurate runs. */
    BALANCED,
    /** A city, about 10 km: the cheapest source that is so accurate runs. */
    LOW_POWER,
    /** Only the fixes that others cause. */
    PASSIVE
}
