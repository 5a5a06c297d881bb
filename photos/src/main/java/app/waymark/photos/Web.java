package app.waymark.photos;

import app.waymark.photos.PhotoException.Reason;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.SSLException;

/** Asks a service a question over HTTP. No failure carries the address, which may hold a key. */
record Web(String name, String endpoint, String contact, Duration timeout, Pause pause) {
    private static final int MOST_BYTES = 8 << 20;
    private static final int MOST_RETRIES = 2;
    private static final int LONGEST_WAIT_SECONDS = 30;

    interface Pause {
        void sleep(long milliseconds) throws InterruptedException;
    }

    static Web at(String name, String endpoint) {
        return new Web(name, endpoint, "", Duration.ofSeconds(20), Thread::sleep);
    }

    String get(Map<String, String> parameters) throws PhotoException {
        for (int retries = 0; ; retries++) {
            long seconds;
            HttpURLConnection connection = open(parameters);
            try {
                int status = status(connection);
                if (status != 429) {
                    return body(connection, status);
                }
                seconds = retryAfter(connection);
            } finally {
                connection.disconnect();
            }
            if (seconds < 0 || seconds > LONGEST_WAIT_SECONDS || retries == MOST_RETRIES) {
                String when = seconds > 0 ? "in " + seconds + " s" : "later";
                throw new PhotoException(
                        Reason.TOO_MANY_REQUESTS, name + " has had too many requests (HTTP 429); try again " + when);
            }
            try {
                pause.sleep(seconds * 1000);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new PhotoException(Reason.TIMEOUT, "the search was stopped");
            }
        }
    }

    Json parse(String body) throws PhotoException {
        try {
            Json reply = new Json(JsonParser.parseString(body));
            if (reply.isObject()) {
                return reply;
            }
        } catch (JsonParseException notJson) {
            // Reported below, like any other reply that is no object.
        }
        throw broken();
    }

    PhotoException broken() {
        return new PhotoException(
                Reason.BROKEN_REPLY,
                "the reply from " + name + " is broken; if this network has a login page, sign in, and try again");
    }

    private HttpURLConnection open(Map<String, String> parameters) throws PhotoException {
        try {
            StringBuilder address = new StringBuilder(endpoint);
            for (Map.Entry<String, String> parameter : parameters.entrySet()) {
                address.append(address.indexOf("?") < 0 ? '?' : '&')
                        .append(URLEncoder.encode(parameter.getKey(), "UTF-8"));
                address.append('=').append(URLEncoder.encode(parameter.getValue(), "UTF-8"));
            }
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create(address.toString()).toURL().openConnection();
            connection.setConnectTimeout((int) Math.min(Integer.MAX_VALUE, timeout.toMillis()));
            connection.setReadTimeout(connection.getConnectTimeout());
            // Neither service redirects, and the position is for the service alone.
            connection.setInstanceFollowRedirects(false);
            connection.setRequestProperty(
                    "User-Agent", "Waymark/0.1 (" + (contact.isEmpty() ? "a location toolkit" : contact) + ")");
            connection.setRequestProperty("Accept-Encoding", "gzip");
            return connection;
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private int status(HttpURLConnection connection) throws PhotoException {
        try {
            return connection.getResponseCode();
        } catch (IOException e) {
            throw unreachable(e);
        } catch (IllegalArgumentException badPort) {
            throw new PhotoException(Reason.NO_NETWORK, "the address of " + name + " is not valid");
        }
    }

    private PhotoException unreachable(IOException cause) {
        if (cause instanceof SocketTimeoutException) {
            return timedOut();
        }
        return new PhotoException(
                Reason.NO_NETWORK,
                cause instanceof SSLException
                        ? "cannot connect securely to " + name + "; check the network and the date, and try again"
                        : "cannot reach " + name + "; check the network connection, and try again");
    }

    private PhotoException timedOut() {
        return new PhotoException(
                Reason.TIMEOUT,
                name + " timed out: it did not answer within " + Math.max(1, timeout.toMillis() / 1000)
                        + " s; try again");
    }

    /** The header holds seconds or a date. Returns -1 if it holds neither. */
    private static long retryAfter(HttpURLConnection connection) {
        String header = String.valueOf(connection.getHeaderField("Retry-After")).trim();
        if (header.matches("[0-9]{1,9}")) {
            return Long.parseLong(header);
        }
        long date = connection.getHeaderFieldDate("Retry-After", 0);
        long now = connection.getHeaderFieldDate("Date", System.currentTimeMillis());
        return date == 0 ? -1 : Math.max(0, (date - now) / 1000);
    }

    private String body(HttpURLConnection connection, int status) throws PhotoException {
        if (status >= 400) {
            throw new PhotoException(
                    Reason.SERVICE_ERROR, name + " answered with HTTP status " + status + "; try again later");
        } else if (status != HttpURLConnection.HTTP_OK) {
            throw broken();
        }
        long deadline = System.nanoTime() + timeout.toNanos();
        boolean packed = "gzip".equalsIgnoreCase(connection.getContentEncoding());
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (InputStream in = packed ? new GZIPInputStream(connection.getInputStream()) : connection.getInputStream()) {
            byte[] buffer = new byte[1 << 14];
            for (int count = in.read(buffer); count >= 0 && body.size() <= MOST_BYTES; count = in.read(buffer)) {
                body.write(buffer, 0, count);
                if (System.nanoTime() - deadline > 0) {
                    throw new SocketTimeoutException();
                }
            }
            if (body.size() == 0) {
                throw new EOFException();
            }
        } catch (IOException e) {
            throw e instanceof SocketTimeoutException ? timedOut() : broken();
        }
        if (body.size() > MOST_BYTES) {
            throw new PhotoException(
                    Reason.TOO_LARGE,
                    "the reply from " + name + " is too large, over 8 MB; try again with a smaller radius");
        }
        return new String(body.toByteArray(), StandardCharsets.UTF_8);
    }
}
