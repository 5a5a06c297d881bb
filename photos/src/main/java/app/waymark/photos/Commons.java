package app.waymark.photos;

import app.waymark.geodesy.Position;
import app.waymark.internal.Decimals;
import app.waymark.photos.PhotoException.Reason;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wikimedia Commons, through MediaWiki's query API. */
final class Commons extends PhotoService {
    /** A search by position cannot be continued, so each batch asks again for more. */
    private static final int[] LIMITS = {50, 100, 200, 500};

    /** A reply has at most 50 thumbnails, so the largest batch takes ten requests. */
    private static final int MOST_REQUESTS = 12;

    Commons(Web web) {
        super(web);
    }

    @Override
    PhotoService with(Web other) {
        return new Commons(other);
    }

    @Override
    public String notice() {
        return "";
    }

    @Override
    public double maxRadiusMetres() {
        return 10_000;
    }

    @Override
    Batch fetch(PhotoQuery query, int number, boolean newestFirst) throws PhotoException {
        Map<String, JsonObject> pages = new LinkedHashMap<>();
        Map<String, String> continuation = Map.of();
        for (int requests = 0; requests < MOST_REQUESTS; requests++) {
            Map<String, String> parameters = parameters(query, LIMITS[number], newestFirst);
            continuation.forEach(parameters::putIfAbsent);
            Json reply = ask(parameters);
            for (Json page : reply.get("query").get("pages").items()) {
                JsonObject merged = pages.computeIfAbsent(page.get("pageid").text(), id -> new JsonObject());
                page.members().forEach(member -> merged.add(member.getKey(), member.getValue()));
            }
            Map<String, String> next = new LinkedHashMap<>();
            for (Map.Entry<String, JsonElement> member : reply.get("continue").members()) {
                next.put(member.getKey(), new Json(member.getValue()).text());
            }
            // With the batch complete, what would continue is the search and not these pages.
            if (next.isEmpty()
                    || next.equals(continuation)
                    || reply.get("batchcomplete").element() != null) {
                break;
            }
            continuation = next;
        }
        List<Photo> photos = new ArrayList<>();
        for (JsonObject page : pages.values()) {
            Photo photo = photo(new Json(page), query.position());
            if (photo != null) {
                photos.add(photo);
            }
        }
        return new Batch(photos, pages.size() >= LIMITS[number] && number + 1 < LIMITS.length);
    }

    private Json ask(Map<String, String> parameters) throws PhotoException {
        Json reply = web.parse(web.get(parameters));
        Json error = reply.get("error");
        if (error.isObject()) {
            String code = PlainText.line(error.get("code").text());
            Reason reason = code.equals("ratelimited") ? Reason.TOO_MANY_REQUESTS : Reason.SERVICE_ERROR;
            throw new PhotoException(
                    reason,
                    name() + " reports an error (" + code + "): "
                            + PlainText.line(error.get("info").text()));
        } else if (!reply.get("query").isObject() && reply.get("batchcomplete").element() == null) {
            throw web.broken();
        }
        return reply;
    }

    private Map<String, String> parameters(PhotoQuery query, int limit, boolean newestFirst) {
        String latitude = Decimals.fixed(query.position().latitude(), 6);
        String longitude = Decimals.fixed(query.position().longitude(), 6);
        long radius = Math.round(Math.max(10, Math.min(maxRadiusMetres(), query.radiusMetres())));
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("action", "query");
        parameters.put("format", "json");
        if (query.words().isEmpty() && !newestFirst) {
            parameters.put("generator", "geosearch");
            parameters.put("ggscoord", latitude + "|" + longitude);
            parameters.put("ggsradius", String.valueOf(radius));
            parameters.put("ggsnamespace", "6");
            parameters.put("ggslimit", String.valueOf(limit));
        } else {
            parameters.put("generator", "search");
            parameters.put(
                    "gsrsearch", quoted(query.words()) + "nearcoord:" + radius + "m," + latitude + "," + longitude);
            parameters.put("gsrsort", newestFirst ? "create_timestamp_desc" : "relevance");
            parameters.put("gsrnamespace", "6");
            parameters.put("gsrlimit", String.valueOf(limit));
        }
        parameters.put("prop", "imageinfo|coordinates");
        parameters.put("colimit", "max");
        parameters.put("iiprop", "url|mime|extmetadata");
        parameters.put("iiurlwidth", "500");
        parameters.put("iiextmetadatafilter", "Artist|LicenseShortName");
        return parameters;
    }

    /** A word with anything but letters and digits is quoted, so that none is taken for an operator of the search. */
    private static String quoted(String words) {
        StringBuilder quoted = new StringBuilder();
        for (String word : words.split("[\\s\"\\\\]+", -1)) {
            boolean plain = word.matches("[\\p{L}\\p{N}]+") && !word.matches("AND|OR|NOT");
            quoted.append(word.isEmpty() ? "" : plain ? word + " " : "\"" + word + "\" ");
        }
        return quoted.toString();
    }

    private static @Nullable Photo photo(Json page, Position from) {
        Json info = page.get("imageinfo").first();
        Json.Spot spot = page.get("coordinates").first().spot("lat", "lon", from);
        String mime = info.get("mime").text();
        String pageUrl = info.link("descriptionurl", "descriptionshorturl");
        String image = info.link("thumburl", "url");
        if (spot == null || pageUrl.isEmpty() || image.isEmpty() || !(mime.isEmpty() || mime.startsWith("image/"))) {
            return null;
        }
        String large = info.get("responsiveUrls").link("2", "1.5");
        Json about = info.get("extmetadata");
        return new Photo(
                "commons:" + page.get("pageid").text().replaceAll("\\W", ""),
                PlainText.line(
                        page.get("title").text().replaceFirst("^File:", "").replaceFirst("\\.[A-Za-z]{3,4}$", "")),
                PlainText.ofHtml(about.get("Artist").get("value").text()),
                PlainText.ofHtml(about.get("LicenseShortName").get("value").text()),
                spot.position(),
                spot.course().metres(),
                spot.course().initialBearing(),
                pageUrl,
                image,
                large.isEmpty() ? image : large);
    }
}
