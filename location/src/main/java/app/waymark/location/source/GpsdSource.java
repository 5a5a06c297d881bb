package app.waymark.location.source;

import app.waymark.location.Fix;
import app.waymark.location.LocationSource;
import app.waymark.location.time.Clock;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A source named {@code gps} that listens to a gpsd server.
 *
 * <p>While there is no connection the source counts as switched off, and tries again at growing intervals of at most
 * five seconds. It fails only if the server speaks another protocol.
 */
public final class GpsdSource implements LocationSource {
    /** The port on which gpsd listens unless told otherwise. */
    public static final int DEFAULT_PORT = 2947;

    private static final String WATCH = "?WATCH={\"enable\":true,\"json\":true};\n";
    private static final int LONGEST_LINE = 1 << 16;
    private static final int CONNECT_MILLIS = 5000;
    private static final int FIRST_RETRY_MILLIS = 100;
    private static final int LONGEST_RETRY_MILLIS = 5000;

    /** How long more reports of the same moment are waited for. */
    private static final int EPOCH_MILLIS = 200;

    /** A connection so silent may have lost its other end without notice, and is made anew. */
    private static final int SILENCE_MILLIS = 60_000;

    private final String host;
    private final int port;
    private final Clock clock;
    private @Nullable Reception reception;

    /**
     * Makes a source, which connects only when started.
     *
     * @throws IllegalArgumentException if the port is not from 1 to 65535
     */
    public GpsdSource(String host, int port, Clock clock) {
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException("the port must be from 1 to 65535, found " + port);
        }
        this.host = host;
        this.port = port;
        this.clock = clock;
    }

    @Override
    public Traits traits() {
        return Traits.typical(Fix.GPS, true);
    }

    @Override
    public void start(Duration interval, Sink sink) {
        if (reception == null) {
            reception = new Reception("gpsd", sink, run -> keepConnected(run, sink)).start();
        }
    }

    @Override
    public void stop() {
        if (reception != null) {
            reception.stop();
            reception = null;
        }
    }

    private void keepConnected(Reception run, Sink sink) throws IOException, InterruptedException {
        LiveTimeline out = new LiveTimeline(clock, sink);
        int retry = FIRST_RETRY_MILLIS;
        while (!run.isStopped()) {
            GpsdReports reports = new GpsdReports();
            boolean silent = false;
            try (Socket socket = run.using(new Socket())) {
                socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
                socket.getOutputStream().write(WATCH.getBytes(StandardCharsets.US_ASCII));
                sink.enabled(true);
                silent = listen(socket, reports, out);
            } catch (NotGpsd e) {
                throw e;
            } catch (IOException lost) {
                // Reported below as the source being off.
            }
            report(reports.flush(clock.now()), out);
            sink.enabled(silent);
            retry = reports.isGpsd() ? FIRST_RETRY_MILLIS : Math.min(LONGEST_RETRY_MILLIS, 2 * retry);
            run.pause(retry);
        }
    }

    /** Reads until the connection ends, and tells whether that was for silence. */
    private boolean listen(Socket socket, GpsdReports reports, LiveTimeline out) throws IOException {
        InputStream in = new BufferedInputStream(socket.getInputStream());
        StringBuilder line = new StringBuilder();
        int foreignLines = 0;
        socket.setSoTimeout(SILENCE_MILLIS);
        while (true) {
            int c;
            try {
                c = in.read();
            } catch (SocketTimeoutException quiet) {
                if (!reports.hasPending()) {
                    return true;
                }
                report(reports.flush(clock.now()), out);
                socket.setSoTimeout(SILENCE_MILLIS);
                continue;
            }
            if (c < 0) {
                return false;
            }
            if (c != '\n' && line.length() < LONGEST_LINE) {
                line.append((char) c);
                continue;
            }
            report(reports.accept(line.toString(), clock.now()), out);
            line.setLength(0);
            socket.setSoTimeout(reports.hasPending() ? EPOCH_MILLIS : SILENCE_MILLIS);
            if (!reports.isGpsd() && ++foreignLines == 5) {
                throw new NotGpsd();
            }
        }
    }

    private static void report(@Nullable Fix fix, LiveTimeline out) {
        if (fix != null) {
            out.report(fix);
        }
    }

    private static final class NotGpsd extends IOException {
        NotGpsd() {
            super("the server does not speak gpsd's protocol");
        }
    }
}
