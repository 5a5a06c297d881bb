package app.waymark.table;

import app.waymark.internal.DatumNames;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds where a sheet says that its positions are not on WGS84. */
final class ForeignDatums {
    private static final Pattern DATE =
            Pattern.compile("\\d{1,4}[-./ ]+\\w{1,9}[-./ ]+\\d{1,4}.*|(19|20)\\d\\d(\\d{4})?");

    private ForeignDatums() {}

    /** Returns the foreign datum that a heading or a title names. */
    static @Nullable String above(Header header, String heading) {
        String datum = DatumNames.foreignIn(String.join("", Heading.words(heading)));
        return datum != null ? datum : inTitle(header, heading);
    }

    /** A title that names WGS84 too, as in "converted from NAD27 to WGS84", is no evidence; nor is any against a heading. */
    private static @Nullable String inTitle(Header header, String heading) {
        String text = (heading + " " + String.join(" ", header.titles())).toLowerCase(Locale.ROOT);
        String joined = text.replaceAll("(?<=\\p{L})[ _-](?=\\d)", "");
        List<String> words = List.of(joined.split("[^\\p{L}\\d]+", -1));
        return words.stream().anyMatch(DatumNames.SAME::contains)
                ? null
                : words.stream()
                        .filter(DatumNames.OTHER::contains)
                        .map(DatumNames::foreignIn)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    /** Goes by the heading, or else by the cells. In German and Dutch, a column called Datum holds dates. */
    static int column(Columns columns) {
        for (int column = 0; column < columns.size(); column++) {
            if (columns.headings.get(column).kind() == Heading.Kind.DATUM
                    && !columns.mostly(column, value -> DATE.matcher(value).matches())) {
                return column;
            }
        }
        for (int column = 0; column < columns.size(); column++) {
            if (columns.mostly(column, ForeignDatums::namesDatum)) {
                return column;
            }
        }
        return Source.ABSENT;
    }

    private static boolean namesDatum(String value) {
        String name = value.length() > 20 ? "" : String.join("", Heading.words(value));
        return DatumNames.SAME.contains(name) || DatumNames.OTHER.contains(name);
    }

    static String note(String datum) {
        return "the datum is " + datum
                + ", not WGS84, and the position is not shifted: it may be hundreds of metres off (--from EPSG:n)";
    }
}
