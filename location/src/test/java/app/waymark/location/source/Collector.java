package app.waymark.location.source;

import static org.assertj.core.api.Assertions.assertThat;

import app.waymark.location.Fix;
import app.waymark.location.LocationEngine;
import app.waymark.location.LocationListener;
import app.waymark.location.LocationRequest;
import app.waymark.location.LocationSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Runs a live source and queues what its client hears: fixes, and everything else as text. */
final class Collector implements LocationListener, AutoCloseable {
    private final BlockingQueue<Object> heard = new LinkedBlockingQueue<>();
    private final LocationEngine engine;

    Collector(LocationSource source) {
        engine = LocationEngine.builder().source(source).build();
        engine.request(
                LocationRequest.forProvider(Fix.GPS)
                        .interval(Duration.ofSeconds(1))
                        .build(),
                this);
    }

    Object next() throws InterruptedException {
        Object event = heard.poll(60, TimeUnit.SECONDS);
        assertThat(event).as("the next event").isNotNull();
        return event;
    }

    Fix nextFix() throws InterruptedException {
        for (Object event = next(); ; event = next()) {
            if (event instanceof Fix fix) {
                return fix;
            }
        }
    }

    List<Object> untilEnd() throws InterruptedException {
        List<Object> events = new ArrayList<>();
        for (Object event = next(); !(event instanceof EndReason); event = next()) {
            events.add(event);
        }
        return events;
    }

    @Override
    public void onFix(Fix fix) {
        heard.add(fix);
    }

    @Override
    public void onSourceChanged(String source, boolean enabled) {
        heard.add(enabled ? "on" : "off");
    }

    @Override
    public void onSourceFailed(String source, Exception cause) {
        heard.add(cause.getMessage());
    }

    @Override
    public void onEnd(EndReason reason) {
        heard.add(reason);
    }

    @Override
    public void close() {
        engine.close();
    }
}
