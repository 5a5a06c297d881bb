<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:tint="?attr/colorControlNormal"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M5,12a7,7 0 1,0 14,0a7,7 0 1,0 -14,0zM12,2V5M12,19V22M2,12H5M19,12H22"
        android:strokeWidth="2"
        android:strokeColor="#FFFFFF"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path
        android:fillColor="#FFFFFF"
        android:pathData="M9,12a3,3 0 1,0 6,0a3,3 0 1,0 -6,0z" />
</vector>
