<?xml version="1.0" encoding="utf-8"?>
<LinearLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="0dp"
    android:layout_height="wrap_content"
    android:layout_weight="1"
    android:orientation="vertical"
    android:focusable="true"
    android:paddingHorizontal="8dp"
    android:paddingVertical="10dp">
    <TextView
        android:id="@+id/name"
        style="@style/Waymark.Caption"
        android:layout_width="match_parent"
        android:layout_height="wrap_content" />
    <TextView
        android:id="@+id/value"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:textAppearance="?attr/textAppearanceTitleLarge"
        android:fontFeatureSettings="tnum"
        android:textAlignment="viewStart" />
</LinearLayout>
