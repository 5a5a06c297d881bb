<?xml version="1.0" encoding="utf-8"?>
<menu xmlns:android="http://schemas.android.com/apk/res/android">
    <item
        android:id="@+id/sectors_import"
        android:title="@string/sectors_import" />
    <group android:id="@+id/sectors_export">
        <item
            android:id="@+id/sectors_kml"
            android:title="@string/sectors_kml" />
        <item
            android:id="@+id/sectors_geojson"
            android:title="@string/sectors_geojson" />
        <item
            android:id="@+id/sectors_gpx"
            android:title="@string/sectors_gpx" />
    </group>
</menu>
