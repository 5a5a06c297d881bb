package app.waymark.android.testing;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.LinearGradient;
import android.graphics.Paint;
import android.graphics.Path;
import android.graphics.Shader;
import java.io.ByteArrayOutputStream;
import java.util.Random;

/** Made-up photos. */
public final class Scenes {
    private Scenes() {}

    public static byte[] plain(int colour) {
        Bitmap picture = Bitmap.createBitmap(16, 16, Bitmap.Config.ARGB_8888);
        picture.eraseColor(colour);
        return png(picture);
    }

    /** Returns ridges under a sky, different for each seed. */
    public static byte[] landscape(int seed) {
        Random random = new Random(seed * 7919L);
        Bitmap picture = Bitmap.createBitmap(720, 480, Bitmap.Config.ARGB_8888);
        Canvas canvas = new Canvas(picture);
        Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
        int[] horizons = {0xFFFFD9A8, 0xFFE3F1F7, 0xFFF7C5B0};
        paint.setShader(new LinearGradient(0, 0, 0, 300, 0xFF6FA3D0, horizons[seed % 3], Shader.TileMode.CLAMP));
        canvas.drawPaint(paint);
        paint.setShader(null);
        for (int ridge = 0; ridge < 4; ridge++) {
            Path outline = new Path();
            outline.moveTo(0, 480);
            for (int x = 0; x <= 720; x += 60) {
                outline.lineTo(x, 170 + ridge * 70 + random.nextInt(90 - ridge * 18));
            }
            outline.lineTo(720, 480);
            paint.setColor(Color.HSVToColor(
                    new float[] {205 - ridge * (16 + seed % 3 * 6), 0.25f + ridge * 0.1f, 0.7f - ridge * 0.13f}));
            canvas.drawPath(outline, paint);
        }
        return png(picture);
    }

    private static byte[] png(Bitmap picture) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        picture.compress(Bitmap.CompressFormat.PNG, 100, out);
        return out.toByteArray();
    }
}
