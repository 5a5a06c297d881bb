<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="key">#FFFFFF</color>

    <style name="Waymark.Side" parent="Widget.Material3.Button.OutlinedButton">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:minWidth">54dp</item>
        <item name="android:minHeight">54dp</item>
        <item name="android:insetTop">0dp</item>
        <item name="android:insetBottom">0dp</item>
        <item name="android:padding">0dp</item>
        <item name="android:saveEnabled">false</item>
        <item name="android:textSize">18sp</item>
        <item name="android:textColor">@color/side_text</item>
        <item name="backgroundTint">@color/side</item>
        <item name="cornerRadius">12dp</item>
    </style>
</resources>
