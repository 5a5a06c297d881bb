package app.waymark.android.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** An HTTP server on the loopback address, which answers each request's head with what a function makes of it. */
public final class Loopback implements AutoCloseable {
    private final ServerSocket socket;
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Function<String, Reply> answers;

    /** An answer to a request. */
    public static final class Reply {
        private final String head;
        private final byte[] body;

        private Reply(String head, byte[] body) {
            this.head = head;
            this.body = body;
        }

        public static Reply of(int status, byte[] body, String... headers) {
            StringBuilder head = new StringBuilder("HTTP/1.1 " + status + " X\r\nConnection: close\r\n");
            for (String header : headers) {
                head.append(header).append("\r\n");
            }
            return new Reply(head + "Content-Length: " + body.length + "\r\n\r\n", body);
        }

        public static Reply json(String body) {
            return of(200, body.getBytes(StandardCharsets.UTF_8), "Content-Type: application/json");
        }
    }

    public Loopback(Function<String, Reply> answers) throws IOException {
        this.answers = answers;
        socket = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        inBackground(() -> {
            while (true) {
                Socket client = socket.accept();
                inBackground(() -> serve(client));
            }
        });
    }

    public int port() {
        return socket.getLocalPort();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    /** Returns the request line and headers of each request so far. */
    public List<String> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private boolean serve(Socket client) throws IOException {
        try (client) {
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8));
            StringBuilder head = new StringBuilder();
            for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
                head.append(line).append('\n');
            }
            requests.add(head.toString());
            Reply reply = answers.apply(head.toString());
            client.getOutputStream().write(reply.head.getBytes(StandardCharsets.UTF_8));
            client.getOutputStream().write(reply.body);
            return true;
        }
    }

    /** The task ends with an exception when its socket is closed, which is no fault. */
    private static void inBackground(Callable<Boolean> task) {
        Thread thread = new Thread(new FutureTask<>(task), "loopback");
        thread.setDaemon(true);
        thread.start();
    }
}
