<?xml version="1.0" encoding="utf-8"?>
<vector
    xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp"
    android:height="48dp"
    android:viewportWidth="76"
    android:viewportHeight="76">
    <path
        android:fillColor="#14563B"
        android:pathData="M2,38a36,36 0 1,0 72,0a36,36 0 1,0 -72,0z" />
    <path
        android:fillColor="#FFFFFF"
        android:pathData="M38,65C26,52 19,42 19,32a19,19 0 0,1 38,0C57,42 50,52 38,65z" />
    <path
        android:fillColor="#F26B1D"
        android:pathData="M38,20L48,42L38,37L28,42z" />
</vector>
