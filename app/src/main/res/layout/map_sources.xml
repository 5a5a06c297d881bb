<?xml version="1.0" encoding="utf-8"?>
<LinearLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:orientation="vertical"
    android:paddingHorizontal="@dimen/gutter">
    <TextView
        style="@style/Waymark.Heading"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:text="@string/maps_where" />
    <TextView
        style="@style/Waymark.Body"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:text="@string/maps_how" />
    <com.google.android.material.chip.ChipGroup
        android:id="@+id/sites"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:layout_marginTop="8dp" />
    <TextView
        style="@style/Waymark.Caption"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:layout_marginTop="8dp"
        android:text="@string/map_attribution" />
</LinearLayout>
