<?xml version="1.0" encoding="utf-8"?>
<vector
    xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="96dp"
    android:height="96dp"
    android:viewportWidth="96"
    android:viewportHeight="96">
    <path
        android:pathData="M39,40H57V56H39zM36,36L60,60"
        android:strokeWidth="2"
        android:strokeColor="#7D867F"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
