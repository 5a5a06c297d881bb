package app.waymark.cli.trip;

import app.waymark.cli.io.Console;
import app.waymark.cli.io.JsonLine;
import app.waymark.cli.io.Quantities;
import app.waymark.cli.track.Summary;
import app.waymark.trips.store.Trip;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** A trip as a line of JSON or a row of the list. */
final class TripText {
    private static final String ROW = "%4s  %-11s  %-20s  %8s  %10s  %s";

    private TripText() {}

    static String json(Trip trip) {
        return json(trip, new JsonLine());
    }

    /** Adds a trip's fields, and those of {@code track info}, to a line. */
    static String json(Trip trip, JsonLine line) {
        return Summary.putFigures(
                        line.put("id", trip.id())
                                .put("name", trip.name())
                                .put("state", trip.state().label())
                                .put("mock", trip.mock()),
                        trip.statistics())
                .toString();
    }

    static String header() {
        return String.format(Locale.ROOT, ROW, "ID", "State", "Start", "Points", "Distance", "Name");
    }

    static String row(Trip trip) {
        return String.format(
                Locale.ROOT,
                ROW,
                trip.id(),
                trip.state().label(),
                trip.statistics().firstTime() == null ? "" : trip.start().truncatedTo(ChronoUnit.SECONDS),
                trip.statistics().points(),
                Quantities.showLength(trip.statistics().distance()),
                name(trip));
    }

    static String name(Trip trip) {
        return Console.printable(trip.name()).replace('\n', ' ') + (trip.mock() ? " (mock)" : "");
    }

    static String brief(Trip trip) {
        long points = trip.statistics().points();
        return "trip " + trip.id() + ": " + name(trip) + ", " + points + (points == 1 ? " point, " : " points, ")
                + Quantities.showLength(trip.statistics().distance());
    }
}
