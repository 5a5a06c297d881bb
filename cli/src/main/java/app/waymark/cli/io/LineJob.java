package app.waymark.cli.io;

/** What is done to each line of a stream. It is called on several threads at once. */
public interface LineJob {
    /** Appends the result of a line that is not blank, without a line break, or reports why it has none. */
    void convert(String line, StringBuilder out, Remarks remarks);

    /** Appends what stands in place of a result: nothing, or an object that gives the reason. */
    void refuse(String reason, StringBuilder out);

    /** Takes what is to be said about the current line. */
    interface Remarks {
        void fail(String message);

        void warn(String message);
    }
}
