package app.waymark.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** A web server on loopback that gives prepared replies in order, and stays silent once they have run out. */
public final class MockServer implements AutoCloseable {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Reply(int status, byte[] body, List<String> headers) {}

    private final HttpServer server;
    private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
    private final List<Map<String, String>> requests = new CopyOnWriteArrayList<>();

    public MockServer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::answer);
        server.start();
    }

    public String url() {
        return "http://localhost:" + server.getAddress().getPort() + "/api";
    }

    public MockServer reply(String body) {
        return reply(200, body.getBytes(UTF_8));
    }

    /** Prepares a reply; the headers are names and values in turn. */
    public MockServer reply(int status, byte[] body, String... headers) {
        replies.add(new Reply(status, body, List.of(headers)));
        return this;
    }

    /** Returns each request's parameters, with its User-Agent among them. */
    public List<Map<String, String>> requests() {
        return requests;
    }

    private void answer(HttpExchange exchange) throws IOException {
        Map<String, String> parameters = new HashMap<>();
        for (String parameter : exchange.getRequestURI().getRawQuery().split("&", -1)) {
            String[] parts = parameter.split("=", 2);
            parameters.put(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
        }
        parameters.put("User-Agent", exchange.getRequestHeaders().getFirst("User-Agent"));
        requests.add(parameters);
        Reply reply = replies.poll();
        if (reply != null) {
            for (int i = 0; i < reply.headers.size(); i += 2) {
                exchange.getResponseHeaders().add(reply.headers.get(i), reply.headers.get(i + 1));
            }
            try (exchange) {
                exchange.sendResponseHeaders(reply.status, 0);
                exchange.getResponseBody().write(reply.body);
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
