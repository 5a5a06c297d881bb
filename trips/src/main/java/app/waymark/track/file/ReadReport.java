package app.waymark.track.file;

import java.util.List;

/**
 * How a file was read.
 *
 * @param format what its content showed it to be
 * @param warnings a sentence for each kind of thing that was skipped, cut off or assumed; show them to the user
 */
public record ReadReport(TrackFormat format, List<String> warnings) {
    /** Copies the warnings. */
    public ReadReport {
        warnings = List.copyOf(warnings);
    }
}
