<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:orientation="horizontal"
    android:focusable="true"
    android:paddingVertical="4dp">

    <TextView
        android:id="@+id/reached"
        style="@style/Waymark.Body"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:fontFeatureSettings="tnum" />

    <TextView
        android:id="@+id/took"
        style="@style/Waymark.Body"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:fontFeatureSettings="tnum"
        android:textAlignment="viewEnd" />

    <TextView
        android:id="@+id/rose"
        style="@style/Waymark.Caption"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:textAlignment="viewEnd" />
</LinearLayout>
