package app.waymark.photos;

import app.waymark.geodesy.Course;
import app.waymark.geodesy.Geodesy;
import app.waymark.geodesy.Position;
import app.waymark.internal.Decimals;
import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a reply. Services leave members out and send numbers as strings, so every question has an answer. */
record Json(@Nullable JsonElement element) {
    boolean isObject() {
        return element != null && element.isJsonObject();
    }

    Json get(String name) {
        return new Json(
                element != null && element.isJsonObject()
                        ? element.getAsJsonObject().get(name)
                        : null);
    }

    String text() {
        return element != null && element.isJsonPrimitive() ? element.getAsString() : "";
    }

    /** Returns NaN for anything that is not a number. */
    double number() {
        return Decimals.parse(text());
    }

    /** Returns the items of an array, or the values of an object. */
    List<Json> items() {
        List<Json> items = new ArrayList<>();
        if (element != null && element.isJsonArray()) {
            element.getAsJsonArray().forEach(item -> items.add(new Json(item)));
        }
        members().forEach(member -> items.add(new Json(member.getValue())));
        return items;
    }

    Json first() {
        List<Json> items = items();
        return items.isEmpty() ? new Json(null) : items.get(0);
    }

    List<Map.Entry<String, JsonElement>> members() {
        return element != null && element.isJsonObject()
                ? new ArrayList<>(element.getAsJsonObject().entrySet())
                : List.of();
    }

    /** Returns the first of these members that is an http or https address, or nothing. */
    String link(String... names) {
        for (String name : names) {
            String link = PlainText.link(get(name).text());
            if (!link.isEmpty()) {
                return link;
            }
        }
        return "";
    }

    /** Where a photo was taken, and the way there. */
    record Spot(Position position, Course course) {}

    /** Returns the position in two members, unless it is missing or is the 0, 0 that stands for none. */
    @Nullable
    Spot spot(String latitude, String longitude, Position from) {
        double north = get(latitude).number();
        double east = get(longitude).number();
        if (!Position.isValid(north, east) || (north == 0 && east == 0)) {
            return null;
        }
        Position position = Position.of(north, east);
        return new Spot(position, Geodesy.course(from, position));
    }
}
