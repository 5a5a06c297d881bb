<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="location_refused">Waymark cannot tell where you are without the location permission.</string>
    <string name="location_blocked">Android no longer asks for the location permission. Allow it in Waymark’s settings.</string>
    <string name="location_off">Location is switched off on this device.</string>
    <string name="location_allow">Allow</string>
    <string name="location_settings">Settings</string>
    <string name="location_switch_on">Switch on</string>
    <string name="location_waiting">Finding where you are…</string>
    <string name="location_approximate">Only your approximate location is allowed, which can be kilometres off.</string>
    <string name="location_no_fix">No fix came in time. Try again under open sky.</string>
    <string name="location_only_old">No fix came in time. The last one is from %s.</string>
    <string name="location_use_old">Use it</string>
</resources>
