package app.waymark.location;

/** What a source costs to run, or what a client is willing to spend, from least to most. */
public enum Power {
    /** Nothing: the source only overhears fixes that others cause. */
    NONE,
    /** As little as a look at nearby cell towers and Wi-Fi. */
    LOW,
    /** More than the network, less than a satellite receiver. */
    MEDIUM,
    /** As much as a satellite receiver. */
    HIGH
}
