package app.waymark.trips.places;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A place's values as files name and write them: columns of a table, or a waypoint's extras. */
enum Field {
    NAME("name", "title", "label", "place", "placename", "site", "sitename", "waypoint", "station"),
    TIME("time", "datetime", "timestamp", "date", "timeutc"),
    ACCURACY("accuracy", "accuracym"),
    ALTITUDE("altitude", "altitudem", "alt", "ele", "elevation", "elevationm"),
    DONE("done"),
    CONTACT_NAME("contact_name", "contact"),
    CONTACT_PHONE("contact_phone", "phone", "telephone", "tel"),
    NOTE("note", "notes", "description", "desc", "comment", "comments", "cmt", "remarks");

    private static final Map<String, Field> BY_NAME = new HashMap<>();

    static {
        for (Field field : values()) {
            for (String name : field.names.split(" ", -1)) {
                BY_NAME.put(bare(name), field);
            }
        }
    }

    private final String key;
    private final String names;

    Field(String... names) {
        this.key = names[0];
        this.names = String.join(" ", names);
    }

    /** Returns the field that a heading stands for, whatever its case and punctuation. */
    static @Nullable Field named(String heading) {
        return BY_NAME.get(bare(heading));
    }

    static String bare(String heading) {
        StringBuilder bare = new StringBuilder();
        for (char c : Text.folded(heading).toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                bare.append(c);
            }
        }
        return bare.toString();
    }

    /** Returns the name that Waymark writes. */
    String key() {
        return key;
    }

    /** Returns the place's value as text, which is empty if it has none. */
    String of(Place place) {
        Instant time = place.time();
        Contact contact = place.contact();
        return switch (this) {
            case NAME -> place.title();
            case TIME -> time == null ? "" : time.toString();
            case ACCURACY -> metres(place.accuracy());
            case ALTITUDE -> metres(place.altitude());
            case DONE -> place.done() ? "yes" : "";
            case CONTACT_NAME -> contact == null ? "" : contact.name();
            case CONTACT_PHONE -> contact == null ? "" : contact.phone();
            case NOTE -> place.note();
        };
    }

    /**
     * Gives a place a named value from a file. It fills the field of that name; if there is none, or it is taken, or
     * the value cannot be read, the text is kept among the place's details.
     */
    static Place give(Place place, String name, String text, Consumer<String> warnings) {
        String value = Text.lines(text);
        Field field = named(name);
        if (value.isEmpty() || (field != null && field.of(place).equals(value))) {
            return place;
        }
        if (field != null && field.of(place).isEmpty()) {
            Place filled = field.fill(place, value, warnings);
            if (filled != null) {
                return filled;
            }
            warnings.accept("\"" + name + "\" holds values that are not " + field.expected()
                    + "; they were kept as text in the places' details");
        }
        return withDetail(place, name, value);
    }

    /** Adds a detail, under a numbered name if its own is taken. */
    static Place withDetail(Place place, String name, String value) {
        Map<String, String> details = new LinkedHashMap<>(place.details());
        String plain = Text.oneLine(name);
        String free = plain;
        for (int number = 2; details.containsKey(free); number++) {
            free = plain + "_" + number;
        }
        details.put(free, value);
        return place.withDetails(details);
    }

    private @Nullable Place fill(Place place, String value, Consumer<String> warnings) {
        return switch (this) {
            case NAME -> place.withTitle(value);
            case TIME -> {
                Instant time = Values.time(value, warnings);
                yield time == null ? null : place.withTime(time);
            }
            case ACCURACY -> {
                Double metres = Values.metres(value);
                yield metres == null || metres < 0 ? null : place.withAccuracy(metres);
            }
            case ALTITUDE -> {
                Double metres = Values.metres(value);
                yield metres == null ? null : place.withAltitude(metres);
            }
            case DONE -> {
                Boolean done = Values.yesOrNo(value);
                yield done == null ? null : place.withDone(done);
            }
            case CONTACT_NAME -> place.withContact(new Contact(value, CONTACT_PHONE.of(place)));
            case CONTACT_PHONE -> place.withContact(new Contact(CONTACT_NAME.of(place), value));
            case NOTE -> place.withNote(value);
        };
    }

    private String expected() {
        return switch (this) {
            case TIME -> "times like 2026-05-31T14:30:00Z";
            case DONE -> "yes or no";
            default -> "lengths like 12.5 m";
        };
    }

    private static String metres(@Nullable Double value) {
        return value == null ? "" : Text.metres(value);
    }
}
