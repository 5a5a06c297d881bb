<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name">Waymark</string>
    <string name="back">Back</string>
    <string name="cancel">Cancel</string>
    <string name="close">Close</string>
    <string name="copied">Copied</string>
    <string name="delete">Delete</string>
    <string name="name">Name</string>
    <string name="no_app">No app on this device can do that.</string>
    <string name="retry">Try again</string>
    <string name="save">Save</string>
    <string name="share">Share</string>
    <string name="undo">Undo</string>

    <string name="unit_metres">%s\u00A0m</string>
    <string name="unit_kilometres">%s\u00A0km</string>
    <string name="unit_speed">%s\u00A0km/h</string>
    <string name="unit_feet">%s\u00A0ft</string>
    <string name="unit_miles">%s\u00A0mi</string>
    <string name="unit_miles_an_hour">%s\u00A0mph</string>
    <string name="unit_nautical_miles">%s\u00A0NM</string>
    <string name="unit_knots">%s\u00A0kn</string>
    <string name="unit_accuracy">±%s</string>
    <string name="unit_bearing">%1$s°\u00A0%2$s</string>
    <string name="age_now">just now</string>
    <string name="age_seconds">%s\u00A0s ago</string>
    <string name="age_minutes">%s\u00A0min ago</string>
    <string name="age_hours">%s\u00A0h ago</string>
    <string name="age_days">%s\u00A0days ago</string>
    <string name="separator">\u0020·\u0020</string>
    <string-array name="compass_points">
        <item>N</item>
        <item>NE</item>
        <item>E</item>
        <item>SE</item>
        <item>S</item>
        <item>SW</item>
        <item>W</item>
        <item>NW</item>
    </string-array>
</resources>
