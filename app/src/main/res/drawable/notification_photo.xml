<?xml version="1.0" encoding="utf-8"?>
<vector
    xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M4,5H20V19H4zM4,17l5,-6l4,5l2.5,-2.5L20,18"
        android:strokeWidth="2"
        android:strokeColor="#FFFFFF"
        android:strokeLineJoin="round" />
</vector>
