package app.waymark.android.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import app.waymark.android.R;
import app.waymark.android.testing.AppTest;
import java.time.Duration;
import java.util.List;
import org.junit.Before;
import org.junit.Test;

public class MyLocationTest extends AppTest {
    private static final String FINE = Manifest.permission.ACCESS_FINE_LOCATION;
    private static final String COARSE = Manifest.permission.ACCESS_COARSE_LOCATION;

    @Before
    public void start() {
        launch();
    }

    @Test
    public void asksOnlyWhenTappedThenFillsInWithAccuracyAndAge() {
        assertThat(shadowOf(activity()).getLastRequestedPermission()).isNull();
        tap(R.id.my_location);
        assertThat(shadowOf(activity()).getLastRequestedPermission().requestedPermissions)
                .containsExactlyInAnyOrder(FINE, COARSE);
        answerPermissions(FINE, COARSE);
        assertThat(shown()).contains("Finding where you are");

        receiver.gps(47.803583, -123.711, 6);
        pass(Duration.ofMillis(12_950));

        assertThat(text(R.id.input)).isEqualTo("47.803583, -123.711000");
        assertThat(text(R.id.understood)).matches("Your location · ±6 m · 1[234] s ago");
        assertThat(receiver.isListenedTo()).isFalse();
    }

    @Test
    public void aRoughFixIsShownAtOnceAndThenBettered() {
        receiver.grant();
        tap(R.id.my_location);
        receiver.send(receiver.location("network", 47.801, -123.701, 400));
        pass(Duration.ofSeconds(2));
        assertThat(text(R.id.understood)).containsPattern("±40. m");

        rotate();
        receiver.gps(47.8, -123.7, 5);
        settle();

        assertThat(text(R.id.input)).isEqualTo("47.800000, -123.700000");
    }

    @Test
    public void anApproximateLocationIsCalledThat() {
        tap(R.id.my_location);
        answerPermissions(COARSE);
        receiver.send(receiver.location("network", 47.8, -123.7, 2000));
        settle();

        assertThat(text(R.id.understood)).startsWith("Your approximate location · ±2");
        assertThat(receiver.isListenedTo()).isFalse();
    }

    @Test
    public void aRefusalIsExplainedAndCanBeTakenBack() {
        shadowOf(app.getPackageManager()).setShouldShowRequestPermissionRationale(COARSE, true);
        tap(R.id.my_location);
        answerPermissions();
        assertThat(shown()).contains("without the location permission");

        tap("Allow");
        answerPermissions(FINE, COARSE);

        assertThat(receiver.isListenedTo()).isTrue();
    }

    @Test
    public void aPermanentRefusalLeadsToTheAppsSettings() {
        tap(R.id.my_location);
        answerPermissions();

        tap("Settings");

        assertThat(started().getDataString()).isEqualTo("package:app.waymark");
    }

    @Test
    public void locationSwitchedOffLeadsToItsSwitch() {
        receiver.grant();
        receiver.switchOn(false);
        tap(R.id.my_location);

        tap("Switch on");

        assertThat(started().getAction()).isEqualTo("android.settings.LOCATION_SOURCE_SETTINGS");
        assertThat(receiver.isListenedTo()).isFalse();
    }

    @Test
    public void givesUpAfterHalfAMinute() {
        receiver.grant();
        tap(R.id.my_location);

        pass(Duration.ofSeconds(31));

        assertThat(shown()).contains("No fix came in time").doesNotContain("Finding where you are");
        assertThat(receiver.isListenedTo()).isFalse();
    }

    @Test
    public void anOldFixIsOfferedButNeverPassedOffAsFresh() {
        receiver.grant();
        receiver.gps(47.8, -123.7, 5);
        leave();
        pass(Duration.ofMinutes(10));
        comeBack();
        tap(R.id.my_location);
        pass(Duration.ofSeconds(31));
        assertThat(text(R.id.input)).isEmpty();

        tap("Use it");

        assertThat(text(R.id.understood)).endsWith("10 min ago");
    }

    @Test
    public void stopsListeningWhenTheScreenIsLeftOrTheUserTypes() {
        receiver.grant();
        List<Runnable> ways = List.of(
                () -> type(R.id.input, "4"),
                () -> {
                    leave();
                    comeBack();
                },
                () -> menu(R.id.help));
        for (Runnable way : ways) {
            tap(R.id.my_location);
            assertThat(receiver.isListenedTo()).isTrue();
            way.run();
            assertThat(receiver.isListenedTo()).isFalse();
        }
    }
}
