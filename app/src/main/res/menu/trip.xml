<?xml version="1.0" encoding="utf-8"?>
<menu xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">

    <item
        android:id="@+id/trip_share"
        android:icon="@drawable/ic_share"
        android:title="@string/share"
        app:showAsAction="ifRoom">
        <menu />
    </item>

    <item
        android:id="@+id/trip_export"
        android:title="@string/trip_export">
        <menu />
    </item>

    <item
        android:id="@+id/trip_rename"
        android:title="@string/trip_rename" />

    <item
        android:id="@+id/trip_continue"
        android:title="@string/trip_continue" />

    <item
        android:id="@+id/trip_trim"
        android:title="@string/trim_title" />

    <item
        android:id="@+id/trip_mock"
        android:title="@string/mock_title" />

    <item
        android:id="@+id/trips_delete"
        android:title="@string/delete" />
</menu>
