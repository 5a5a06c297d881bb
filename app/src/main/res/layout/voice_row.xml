<?xml version="1.0" encoding="utf-8"?>
<LinearLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:orientation="horizontal"
    android:gravity="center_vertical">
    <com.google.android.material.button.MaterialButton
        android:id="@+id/play"
        style="@style/Widget.Material3.Button.IconButton.Filled.Tonal"
        android:layout_width="52dp"
        android:layout_height="52dp"
        app:iconGravity="textStart"
        app:iconSize="24dp" />
    <TextView
        android:id="@+id/name"
        style="@style/Waymark.Body"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_marginStart="12dp"
        android:layout_weight="1" />
    <com.google.android.material.button.MaterialButton
        android:id="@+id/remove"
        style="@style/Waymark.IconButton"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:contentDescription="@string/voice_remove"
        app:icon="@drawable/ic_delete" />
</LinearLayout>
