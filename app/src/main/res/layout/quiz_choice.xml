<?xml version="1.0" encoding="utf-8"?>
<com.google.android.material.button.MaterialButton
    xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    style="@style/Widget.Material3.Button.OutlinedButton.Icon"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:minHeight="64dp"
    android:textColor="?attr/colorOnSurface"
    android:textDirection="ltr"
    android:textSize="17sp"
    app:cornerRadius="16dp"
    app:iconGravity="textStart"
    app:iconTint="?attr/colorOnSurface" />
