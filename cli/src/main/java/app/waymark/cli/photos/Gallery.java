package app.waymark.cli.photos;

import app.waymark.cli.io.Quantities;
import app.waymark.notation.Notation;
import app.waymark.photos.Photo;
import app.waymark.photos.PhotoQuery;
import app.waymark.photos.PhotoService;
import java.util.List;

/** A page of photos. It has no script, and its policy forbids any. */
final class Gallery {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="referrer" content="no-referrer">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src http: https:; style-src 'unsafe-inline'">
            <style>
            :root { color-scheme: light dark; font: 16px/1.4 system-ui, sans-serif }
            body { margin: 2rem auto; max-width: 80rem; padding: 0 1rem }
            main { display: grid; gap: 1.5rem; grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr)) }
            figure { margin: 0; overflow-wrap: anywhere }
            img { aspect-ratio: 4 / 3; background: #8884; border-radius: .5rem; object-fit: cover; width: 100% }
            small { display: block; opacity: .75 }
            </style>
            """;

    private Gallery() {}

    static String page(PhotoService service, PhotoQuery query, List<Photo> photos) {
        String title = escape("Photos " + (query.words().isEmpty() ? "" : "of " + query.words() + " ") + "near "
                + Notation.DD.write(query.position()));
        StringBuilder page =
                new StringBuilder(HEAD).append("<title>" + title + "</title>\n<h1>" + title + "</h1>\n<main>\n");
        for (Photo photo : photos) {
            page.append("<figure><a href=\"" + escape(photo.pageUrl()) + "\"><img loading=\"lazy\" src=\""
                    + escape(photo.imageUrl()) + "\" alt=\"" + escape(photo.title()) + "\"></a>\n");
            page.append("<figcaption>" + escape(photo.title()) + "<small>" + way(photo) + "</small><small>"
                    + escape(credit(photo)) + "</small></figcaption></figure>\n");
        }
        page.append(photos.isEmpty() ? "<p>No photos were found.</p>\n" : "");
        return page.append("</main>\n<p><small>From " + service.name() + ". " + service.notice()
                        + "</small></p>\n</html>\n")
                .toString();
    }

    static String way(Photo photo) {
        return Quantities.showLength(photo.metres()) + (photo.metres() < 1 ? "" : " " + photo.direction());
    }

    static String credit(Photo photo) {
        return (photo.author().isEmpty() ? "author not given" : photo.author()) + ", "
                + (photo.license().isEmpty() ? "licence not given" : photo.license());
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
