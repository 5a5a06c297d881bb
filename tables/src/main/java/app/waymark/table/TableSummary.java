package app.waymark.table;

import java.util.List;

/**
 * What became of a table's rows. Each is counted once.
 *
 * @param converted rows with a position and nothing to remark
 * @param doubtful rows with a position and a note
 * @param empty rows whose position cells are empty
 * @param failed rows whose position could not be read or written
 * @param guarded cells that got an apostrophe, so that a spreadsheet does not run them
 * @param notes the first few notes, each with the number of its row
 */
public record TableSummary(long converted, long doubtful, long empty, long failed, long guarded, List<String> notes) {
    /** Copies the notes. */
    public TableSummary {
        notes = List.copyOf(notes);
    }
}
