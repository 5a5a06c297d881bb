<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:tint="?attr/colorControlNormal"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M3.5,12a2.5,2.5 0 1,0 5,0a2.5,2.5 0 1,0 -5,0zM15.5,5.5a2.5,2.5 0 1,0 5,0a2.5,2.5 0 1,0 -5,0zM15.5,18.5a2.5,2.5 0 1,0 5,0a2.5,2.5 0 1,0 -5,0zM8.3,10.8l7.4,-4.1M8.3,13.2l7.4,4.1"
        android:strokeWidth="2"
        android:strokeColor="#FFFFFF"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
