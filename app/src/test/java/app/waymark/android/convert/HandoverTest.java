package app.waymark.android.convert;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.Activity;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.text.SpannableString;
import app.waymark.android.R;
import app.waymark.android.testing.AppTest;
import com.google.android.material.textfield.TextInputLayout;
import java.io.File;
import java.time.Duration;
import org.junit.Test;

public class HandoverTest extends AppTest {
    private static final String MGRS = "18TWL8074004691";

    @Test
    public void takesSharedText() {
        handOver(new Intent(Intent.ACTION_SEND)
                .setType("text/plain")
                .putExtra(Intent.EXTRA_TEXT, "Meet at 40.689167, -74.044444 at 9"));

        assertThat(shown()).contains(MGRS);
    }

    @Test
    public void takesSelectedText() {
        handOver(new Intent(Intent.ACTION_PROCESS_TEXT)
                .setType("text/plain")
                .putExtra(Intent.EXTRA_PROCESS_TEXT, new SpannableString("40.689167N 74.044444W")));

        assertThat(shown()).contains(MGRS);
    }

    @Test
    public void takesAGeoLinkOnceOnly() {
        handOver(new Intent(Intent.ACTION_VIEW, Uri.parse("geo:0,0?q=40.689167,-74.044444(Liberty)")));
        assertThat(shown()).contains(MGRS);

        type(R.id.input, "typed since");
        killAndRestore();

        assertThat(text(R.id.input)).isEqualTo("typed since");
    }

    @Test
    public void aTextThatArrivesLaterClosesWhatIsOpen() {
        launch();
        menu(R.id.help);

        controller().newIntent(new Intent(Intent.ACTION_VIEW, Uri.parse("geo:40.689167,-74.044444")));
        pass(Duration.ofSeconds(1));

        assertThat(shown()).contains(MGRS);
    }

    @Test
    public void refusesATextThatIsTooLong() {
        handOver(new Intent(Intent.ACTION_SEND)
                .setType("text/plain")
                .putExtra(Intent.EXTRA_TEXT, "40.5, -74.5\n" + "words\n".repeat(12_000)));

        assertThat(this.<TextInputLayout>view(R.id.input_field).getError().toString())
                .contains("64 KB");
    }

    @Test
    public void takesAGeotaggedPhoto() {
        handOver(photo(sharedData("photos/north-east.jpg")));

        assertThat(text(R.id.input)).isEqualTo("43.467448, 11.885127");
        assertThat(text(R.id.understood)).isEqualTo("Where the photo was taken");
    }

    @Test
    public void aPhotoWithoutAPositionLeavesNoEarlierOneStanding() {
        launch();
        type(R.id.input, MGRS);

        menu(R.id.from_photo);
        answer(Activity.RESULT_OK, new Intent().setData(Uri.fromFile(sharedData("photos/no-position.jpg"))));

        assertThat(text(R.id.input)).isEmpty();
        assertThat(text(com.google.android.material.R.id.snackbar_text)).contains("no position");
    }

    @Test
    public void aPhotoThatCannotBeOpenedIsReported() {
        handOver(photo(new File(folder.getRoot(), "gone.jpg")));

        assertThat(shown()).contains("The photo could not be opened.");
    }

    private static Intent photo(File file) {
        return new Intent(Intent.ACTION_SEND).setType("image/jpeg").putExtra(Intent.EXTRA_STREAM, Uri.fromFile(file));
    }

    /** Goes through the manifest, as another app's intent does. */
    private void handOver(Intent intent) {
        ActivityInfo taker =
                app.getPackageManager().resolveActivity(intent, PackageManager.MATCH_DEFAULT_ONLY).activityInfo;
        launch(intent.setClassName(taker.packageName, taker.name));
    }
}
