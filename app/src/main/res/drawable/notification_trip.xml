<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M3.5,18a2.5,2.5 0 1,0 5,0a2.5,2.5 0 1,0 -5,0zM15.5,6a2.5,2.5 0 1,0 5,0a2.5,2.5 0 1,0 -5,0zM8.5,18H16a3,3 0 0,0 0,-6H8a3,3 0 0,1 0,-6H15.5"
        android:strokeWidth="2"
        android:strokeColor="#FFFFFF"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
