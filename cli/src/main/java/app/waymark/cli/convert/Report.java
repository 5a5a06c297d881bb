package app.waymark.cli.convert;

import app.waymark.cli.io.Console;
import app.waymark.cli.io.Failure;
import app.waymark.cli.io.LineJob;

/** Shows what is said about a single conversion, and keeps its exit status. */
final class Report implements LineJob.Remarks {
    private final Console console;
    int status;

    Report(Console console) {
        this.console = console;
    }

    @Override
    public void fail(String message) {
        console.error(message);
        status = Failure.BAD_DATA;
    }

    @Override
    public void warn(String message) {
        console.warn(message);
    }
}
