<?xml version="1.0" encoding="utf-8"?>
<menu xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">

    <item
        android:id="@+id/trips_map"
        android:icon="@drawable/ic_map"
        android:title="@string/map_title"
        app:showAsAction="ifRoom" />

    <item
        android:id="@+id/trips_delete"
        android:icon="@drawable/ic_delete"
        android:title="@string/delete"
        app:showAsAction="ifRoom" />

    <item
        android:id="@+id/trips_merge"
        android:title="@string/trips_merge" />

    <item
        android:id="@+id/trips_select_all"
        android:title="@string/places_select_all" />
</menu>
