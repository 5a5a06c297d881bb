<?xml version="1.0" encoding="utf-8"?>
<vector
    xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="108dp"
    android:height="108dp"
    android:viewportWidth="108"
    android:viewportHeight="108">
    <path
        android:fillColor="#FFFFFF"
        android:pathData="M54,81C42,68 35,58 35,48a19,19 0 0,1 38,0C73,58 66,68 54,81zM54,36L64,58L54,53L44,58z" />
</vector>
