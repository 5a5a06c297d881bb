<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="recording_start">Record</string>
    <string name="recording_pause">Pause</string>
    <string name="recording_resume">Resume</string>
    <string name="recording_stop">Stop</string>
    <string name="recording_save_place">Save a place here</string>
    <string name="recording_show">Show</string>
    <string name="recording_state_recording">Recording</string>
    <string name="recording_state_paused">Paused</string>
    <string name="recording_state_interrupted">Interrupted</string>
    <string name="recording_state_finished">Finished</string>
    <string name="recording_unfinished">A trip is unfinished</string>
    <string name="recording_waiting">Waiting for the first fix…</string>
    <string name="recording_interrupted">Recording was interrupted</string>
    <string name="recording_alert">The track is at risk</string>
    <string name="recording_channel_alerts">Recording problems</string>
    <string name="recording_gps_on">GPS is on again.</string>
    <string name="recording_fixes_back">Fixes are coming again.</string>
    <string name="recording_saved">Trip saved</string>
    <string name="recording_empty">No fix came, so there was no trip to save.</string>
    <string name="recording_busy">Another trip is unfinished. Stop that one first.</string>
    <string name="recording_refused">Android did not let the recording start. Keep Waymark open and try again.</string>
    <string name="recording_failed">The trip could not be recorded: %s. The points so far are safe.</string>
    <string name="recording_no_notifications">Without notifications, Waymark cannot warn you while the screen is off. Stop is here in the app.</string>

    <string name="trouble_permission">The location permission was withdrawn. The points so far are safe; allow it again to go on.</string>
    <string name="trouble_gps_off">GPS is switched off, so the track has a gap until it is on again.</string>
    <string name="trouble_approximate">Only your approximate location is allowed, so this track can be kilometres off. Allow precise location.</string>
    <string name="trouble_background">No fixes are coming, probably because Android restarted Waymark in the background. Open Waymark to go on.</string>
    <string name="trouble_battery_saver">No fixes are coming. Battery saver is on, and can switch GPS off with the screen.</string>
    <string name="trouble_optimised">No fixes are coming. If you are under open sky, battery optimisation is the likely cause: turn it off for Waymark.</string>
    <string name="trouble_no_sky">No fixes are coming. Move to open sky; if that does not help, the phone’s own battery manager may be holding Waymark back.</string>
    <string name="trouble_full">Storage is full. The points so far are safe; free some space, then resume.</string>
    <string name="trouble_ended">The phone restarted, or Waymark was closed by you or a battery manager. The points so far are safe.</string>

    <string name="settings_title">Recording and units</string>
    <string name="settings_preset">Detail and battery</string>
    <string name="settings_preset_note">Fewer fixes cut more corners. A change applies when you next start or resume.</string>
    <string name="settings_detailed">Detailed: a fix every second</string>
    <string name="settings_balanced">Balanced: every 5 seconds</string>
    <string name="settings_long_life">Long life: every 30 seconds</string>
    <string name="settings_units">Units</string>
    <string name="settings_metric">Metric: km, m, km/h</string>
    <string name="settings_imperial">Imperial: mi, ft, mph</string>
    <string name="settings_nautical">Nautical: NM, m, kn</string>
    <string name="settings_battery">With the screen off</string>
    <string name="settings_optimised">Battery optimisation is on for Waymark, and may stop a long recording. Turn it off before a day that matters.</string>
    <string name="settings_not_optimised">Battery optimisation is off for Waymark. Some makers add a battery manager of their own: allow Waymark there too.</string>
    <string name="settings_battery_open">Battery settings</string>
    <string name="settings_background">After a restart</string>
    <string name="settings_background_on">An interrupted recording goes on by itself once the phone is unlocked.</string>
    <string name="settings_background_off">A notification offers to resume. To go on by itself, Waymark needs location “all the time”, which it uses for nothing else.</string>
    <string name="settings_background_allow">Allow all the time</string>
    <string name="settings_background_refused">Location is not allowed all the time.</string>
</resources>
