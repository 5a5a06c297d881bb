package app.waymark.notation;

import org.jspecify.annotations.Nullable;

/** A notation that is a link. {@link Scanner} finds each link once, and hands it to the first site that owns it. */
abstract class Site extends Codec {
    static final String PIN = "the link's pin";
    static final String VIEW = "the centre of the link's map";

    Site(String title, String example) {
        super(title, example);
    }

    abstract boolean owns(Link link);

    abstract Match read(Link link);

    @Override
    @Nullable
    Match read(Scan scan, int index) {
        return null;
    }

    /** Returns the pin, else the view, else a refusal. A view that stands in for a named place gets a warning. */
    static Match pinOrView(Link link, @Nullable Match pin, @Nullable Match view, boolean namesPlace) {
        if (pin != null && (view == null || pin.problem() != Problem.NEEDS_REFERENCE)) {
            return pin;
        } else if (view == null) {
            return link.withoutPosition();
        }
        return namesPlace && view.isSure()
                ? Match.found(
                        view.candidates()
                                .get(0)
                                .warning(
                                        "the link gives only the centre of its map, which may be some way from the place that it names"))
                : view;
    }
}
