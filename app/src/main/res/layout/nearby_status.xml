<?xml version="1.0" encoding="utf-8"?>
<LinearLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:orientation="vertical"
    android:gravity="center_horizontal"
    android:paddingHorizontal="24dp"
    android:paddingVertical="24dp">
    <ImageView
        android:id="@+id/symbol"
        style="@style/Waymark.Symbol"
        android:importantForAccessibility="no"
        app:srcCompat="@drawable/ic_photo" />
    <com.google.android.material.progressindicator.CircularProgressIndicator
        android:id="@+id/busy"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_marginBottom="16dp"
        android:importantForAccessibility="no"
        android:indeterminate="true" />
    <TextView
        android:id="@+id/message"
        style="@style/Waymark.Body"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:accessibilityLiveRegion="polite"
        android:maxWidth="480dp"
        android:textAlignment="center" />
    <TextView
        android:id="@+id/notice"
        style="@style/Waymark.Caption"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_marginTop="8dp"
        android:textAlignment="center" />
    <com.google.android.material.button.MaterialButton
        android:id="@+id/proceed"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_marginTop="20dp"
        android:minHeight="56dp" />
    <com.google.android.material.button.MaterialButton
        android:id="@+id/otherwise"
        style="@style/Widget.Material3.Button.TextButton"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content" />
</LinearLayout>
