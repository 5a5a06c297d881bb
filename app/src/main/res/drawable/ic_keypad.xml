<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:tint="?attr/colorControlNormal"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:fillColor="#FFFFFF"
        android:pathData="M4,6a2,2 0 1,0 4,0a2,2 0 1,0 -4,0zM4,12a2,2 0 1,0 4,0a2,2 0 1,0 -4,0zM4,18a2,2 0 1,0 4,0a2,2 0 1,0 -4,0zM10,6a2,2 0 1,0 4,0a2,2 0 1,0 -4,0zM10,12a2,2 0 1,0 4,0a2,2 0 1,0 -4,0zM10,18a2,2 0 1,0 4,0a2,2 0 1,0 -4,0zM16,6a2,2 0 1,0 4,0a2,2 0 1,0 -4,0zM16,12a2,2 0 1,0 4,0a2,2 0 1,0 -4,0zM16,18a2,2 0 1,0 4,0a2,2 0 1,0 -4,0z" />
</vector>
