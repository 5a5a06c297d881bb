<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Waymark.MapPanes">
        <item name="android:orientation">horizontal</item>
        <item name="android:baselineAligned">false</item>
    </style>

    <style name="Waymark.MapFrame">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_height">match_parent</item>
        <item name="android:layout_weight">1</item>
    </style>

    <style name="Waymark.MapPanel">
        <item name="android:layout_width">300dp</item>
        <item name="android:layout_height">match_parent</item>
    </style>
</resources>
