<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="gutter">200dp</dimen>

    <style name="Waymark.Panes">
        <item name="android:orientation">horizontal</item>
        <item name="android:baselineAligned">false</item>
    </style>

    <style name="Waymark.Pane">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_weight">1</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:paddingStart">24dp</item>
        <item name="android:paddingEnd">24dp</item>
    </style>
</resources>
