package app.waymark.cli.io;

import app.waymark.geodesy.Position;
import app.waymark.internal.Decimals;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One JSON object on one line. An absent value, or a number that is not finite, is written as null. */
public final class JsonLine {
    private final StringBuilder text = new StringBuilder(192).append('{');

    public JsonLine put(String name, @Nullable String value) {
        if (value == null) {
            return putNull(name);
        }
        quote(key(name), value);
        return this;
    }

    public JsonLine put(String name, long value) {
        key(name).append(value);
        return this;
    }

    public JsonLine put(String name, double value) {
        if (!Double.isFinite(value)) {
            return putNull(name);
        }
        Decimals.appendExact(key(name), value);
        return this;
    }

    public JsonLine put(String name, boolean value) {
        key(name).append(value);
        return this;
    }

    public JsonLine put(String name, @Nullable Instant value) {
        return value == null ? putNull(name) : put(name, value.toString());
    }

    public JsonLine put(String name, JsonLine value) {
        key(name).append(value);
        return this;
    }

    /** Adds a number rounded to so many decimals. */
    public JsonLine putRounded(String name, double value, int decimals) {
        if (!Double.isFinite(value)) {
            return putNull(name);
        }
        Decimals.appendTrimmed(key(name), value, decimals);
        return this;
    }

    /** Adds {@code lat} and {@code lon}, in full precision. */
    public JsonLine putPosition(Position position) {
        return put("lat", position.latitude()).put("lon", position.longitude());
    }

    public JsonLine putNull(String name) {
        key(name).append("null");
        return this;
    }

    public JsonLine putStrings(String name, List<String> values) {
        key(name).append('[');
        for (int i = 0; i < values.size(); i++) {
            quote(text.append(i == 0 ? "" : ","), values.get(i));
        }
        text.append(']');
        return this;
    }

    public JsonLine putObjects(String name, List<JsonLine> values) {
        key(name).append('[');
        for (int i = 0; i < values.size(); i++) {
            text.append(i == 0 ? "" : ",").append(values.get(i));
        }
        text.append(']');
        return this;
    }

    private StringBuilder key(String name) {
        if (text.length() > 1) {
            text.append(',');
        }
        return quote(text, name).append(':');
    }

    private static StringBuilder quote(StringBuilder out, String value) {
        out.append('"');
        int plain = 0;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '"' || c == '\\') {
                out.append(value, plain, i).append('\\');
                plain = i;
            } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                out.append(value, plain, i).append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
                plain = i + 1;
            }
        }
        return (plain == 0 ? out.append(value) : out.append(value, plain, value.length())).append('"');
    }

    @Override
    public String toString() {
        return text + "}";
    }
}
