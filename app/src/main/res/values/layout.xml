<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="gutter">16dp</dimen>

    <!-- Two panes stand one above the other, or side by side where there is room. -->
    <style name="Waymark.Panes">
        <item name="android:orientation">vertical</item>
    </style>

    <style name="Waymark.Pane">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:paddingStart">16dp</item>
        <item name="android:paddingEnd">16dp</item>
    </style>

    <style name="Waymark.Chip" parent="Widget.Material3.Chip.Assist">
        <item name="android:checkable">false</item>
        <item name="chipIconTint">?attr/colorPrimary</item>
        <item name="chipMinHeight">40dp</item>
        <item name="chipCornerRadius">12dp</item>
        <item name="chipStrokeColor">?attr/colorOutlineVariant</item>
    </style>
</resources>
