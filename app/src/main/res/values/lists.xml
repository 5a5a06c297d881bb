<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Waymark.SearchField" parent="Widget.Material3.TextInputLayout.FilledBox">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:layout_marginStart">16dp</item>
        <item name="android:layout_marginEnd">16dp</item>
        <item name="android:layout_marginBottom">6dp</item>
        <item name="boxBackgroundColor">?attr/colorSurfaceContainerHigh</item>
        <item name="boxCornerRadiusBottomEnd">26dp</item>
        <item name="boxCornerRadiusBottomStart">26dp</item>
        <item name="boxCornerRadiusTopEnd">26dp</item>
        <item name="boxCornerRadiusTopStart">26dp</item>
        <item name="boxStrokeWidth">0dp</item>
        <item name="boxStrokeWidthFocused">0dp</item>
        <item name="endIconMode">clear_text</item>
        <item name="hintEnabled">false</item>
        <item name="startIconDrawable">@drawable/ic_search</item>
    </style>

    <style name="Waymark.SearchText" parent="Widget.Material3.TextInputEditText.FilledBox">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:imeOptions">actionSearch|flagNoExtractUi</item>
        <item name="android:inputType">text</item>
        <item name="android:maxLength">200</item>
        <item name="android:minHeight">52dp</item>
        <item name="android:paddingTop">12dp</item>
        <item name="android:paddingBottom">12dp</item>
        <item name="android:textAlignment">viewStart</item>
    </style>

    <!-- The picture above the words on a screen that has nothing to list yet. -->
    <style name="Waymark.Symbol">
        <item name="android:layout_width">96dp</item>
        <item name="android:layout_height">96dp</item>
        <item name="android:layout_marginTop">@dimen/symbol_gap</item>
        <item name="android:layout_marginBottom">20dp</item>
        <item name="android:background">@drawable/symbol</item>
        <item name="android:padding">26dp</item>
        <item name="tint">?attr/colorPrimary</item>
    </style>

    <dimen name="symbol_gap">0dp</dimen>
</resources>
