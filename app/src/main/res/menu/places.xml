<?xml version="1.0" encoding="utf-8"?>
<menu
    xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">
    <item
        android:id="@+id/places_map"
        android:icon="@drawable/ic_map"
        android:title="@string/map_title"
        app:showAsAction="ifRoom" />
    <item
        android:id="@+id/places_sort"
        android:icon="@drawable/ic_sort"
        android:title="@string/places_sort"
        app:showAsAction="ifRoom">
        <menu>
            <group android:checkableBehavior="single">
                <item
                    android:id="@+id/places_by_date"
                    android:title="@string/places_by_date" />
                <item
                    android:id="@+id/places_by_distance"
                    android:title="@string/places_by_distance" />
            </group>
        </menu>
    </item>
    <item
        android:id="@+id/places_import"
        android:title="@string/places_import" />
    <item
        android:id="@+id/places_paste"
        android:title="@string/places_paste" />
    <item
        android:id="@+id/places_export"
        android:title="@string/places_export_all">
        <menu />
    </item>
</menu>
