<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:tint="?attr/colorControlNormal"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M12,21.5C7.5,16.5 5,13 5,9.5a7,7 0 0,1 14,0C19,13 16.5,16.5 12,21.5z"
        android:strokeWidth="2"
        android:strokeColor="#FFFFFF"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path
        android:fillColor="#FFFFFF"
        android:pathData="M9.5,9.5a2.5,2.5 0 1,0 5,0a2.5,2.5 0 1,0 -5,0z" />
</vector>
