<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="mock_title">Mock walk</string>
    <string name="mock_intro">Plays this trip as the phone’s location, for trying location apps at a desk.</string>
    <string name="mock_ready">Waymark is selected as the mock-location app.</string>
    <string name="mock_not_selected">Waymark is not selected as the mock-location app.</string>
    <string name="mock_steps">1. In Settings, open About phone and tap Build number seven times.\n2. Open Developer options.\n3. Tap “Select mock location app” and choose Waymark.</string>
    <string name="mock_steps_lollipop">1. In Settings, open About phone and tap Build number seven times.\n2. Open Developer options.\n3. Turn on “Allow mock locations”.</string>
    <string name="mock_set_up">Developer options</string>
    <string name="mock_own_pace">The trip’s own pace</string>
    <string name="mock_loop">Start again at the end</string>
    <string name="mock_play">Play</string>
    <string name="mock_warning">Every app on this phone sees a made-up location.</string>
    <string name="mock_recording">A trip is being recorded. It would take the made-up fixes, and be marked as mock.</string>
    <string name="mock_finished">The walk has reached its end, and the real location is back.</string>
    <string name="mock_failed">The walk stopped: %s.</string>
</resources>
