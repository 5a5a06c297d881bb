package app.waymark.android.recording;

import app.waymark.android.Settings;
import app.waymark.trips.recording.Preset;

/** The user's choice between detail and battery. */
final class Presets {
    private static final String SETTING = "recording_preset";

    private Presets() {}

    static Preset of(Settings settings) {
        for (Preset preset : Preset.values()) {
            if (preset.name().equals(settings.get(SETTING))) {
                return preset;
            }
        }
        return Preset.DETAILED;
    }

    static void choose(Settings settings, Preset preset) {
        settings.put(SETTING, preset.name());
    }
}
