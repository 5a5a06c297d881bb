package app.waymark.android.map;

import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.util.Log;
import app.waymark.android.Services;
import app.waymark.android.Settings;

/** What the user wants beneath the pins, on every map of the app. */
final class BackdropChoice {
    static final String GRID = "";
    static final String ONLINE = "online";

    private static final String CHOICE = "map_backdrop";
    private static final String FILE = "map_file";

    private BackdropChoice() {}

    /** Returns {@link #GRID}, {@link #ONLINE}, or the URI of a map file. */
    static String of(Settings settings) {
        return settings.get(CHOICE);
    }

    /** Returns the URI of the map file that was picked last, or the empty string. */
    static String lastFile(Settings settings) {
        return settings.get(FILE);
    }

    static void set(Settings settings, String choice) {
        settings.put(CHOICE, choice);
    }

    /** Takes a picked file if it is a map, and leaves the choice as it was if not. */
    static void adopt(Services services, Uri document, Runnable refused) {
        services.disk()
                .run(
                        () -> {
                            Backdrop.read(services.context(), document).close();
                            keepAccess(services.context(), document);
                            return document.toString();
                        },
                        file -> {
                            services.settings().put(FILE, file);
                            set(services.settings(), file);
                        },
                        failure -> refused.run());
    }

    private static void keepAccess(Context context, Uri document) {
        try {
            context.getContentResolver().takePersistableUriPermission(document, Intent.FLAG_GRANT_READ_URI_PERMISSION);
        } catch (SecurityException notOffered) {
            // The map works until the app ends, and after that the screen asks for it again.
            Log.w("Waymark", "Access to the map file cannot be kept", notOffered);
        }
    }
}
