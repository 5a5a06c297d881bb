package app.waymark.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.waymark.geodesy.Position;
import app.waymark.location.time.Clock;
import app.waymark.maps.sector.Sector;
import app.waymark.maps.sector.SectorStore;
import app.waymark.track.TrackBuffer;
import app.waymark.track.TrackPoint;
import app.waymark.trips.database.Backup;
import app.waymark.trips.database.Database;
import app.waymark.trips.database.JdbcDriver;
import app.waymark.trips.places.Contact;
import app.waymark.trips.places.Place;
import app.waymark.trips.places.PlaceStore;
import app.waymark.trips.store.Trip;
import app.waymark.trips.store.TripStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Restores a backup as each version of the format wrote it. A fixture is never written again. */
class StoredFormatTest {
    @Test
    void aVersionOneBackupOpensWhole(@TempDir Path directory) throws IOException {
        try (Database database = Database.open(
                        new JdbcDriver(), directory.resolve("new.db").toFile());
                InputStream backup = getClass().getResourceAsStream("backup-1.zip")) {
            Backup.restore(database, backup);

            TripStore trips = new TripStore(database);
            assertThat(trips.list())
                    .extracting(Trip::name, Trip::state)
                    .containsExactly(tuple("Crête", Trip.State.FINISHED));
            TrackBuffer content = new TrackBuffer();
            trips.source(1).sendTo(content);
            assertThat(content.points())
                    .extracting(TrackPoint::position, TrackPoint::time, TrackPoint::altitude)
                    .containsExactly(
                            tuple(Position.of(46.5, 7.9), Instant.parse("2026-05-31T14:30:00Z"), 1200.0),
                            tuple(Position.of(46.501, 7.9), Instant.parse("2026-05-31T14:31:00Z"), 1210.5));

            Place place = new PlaceStore(database).get(1);
            assertThat(place)
                    .extracting(
                            Place::title,
                            Place::position,
                            Place::note,
                            Place::accuracy,
                            Place::done,
                            Place::contact,
                            Place::time,
                            Place::tripId)
                    .containsExactly(
                            "Spring",
                            Position.of(46.5005, 7.9002),
                            "Dry in summer",
                            4.0,
                            true,
                            new Contact("Hut", "555-0100"),
                            Instant.parse("2026-05-31T14:30:30Z"),
                            1L);
            assertThat(place.media())
                    .singleElement()
                    .satisfies(photo -> assertThat(photo.file()).hasBinaryContent(new byte[] {-1, -40, -1, -32, 1}));

            assertThat(new SectorStore(database, Clock.system()).list())
                    .extracting(SectorStore.Saved::sector)
                    .containsExactly(new Sector(
                            "North slope",
                            List.of(Position.of(46.5, 7.9), Position.of(46.51, 7.9), Position.of(46.51, 7.91))));
        }
    }
}
