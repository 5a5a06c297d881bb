<?xml version="1.0" encoding="utf-8"?>
<resources>
    <item name="export_gpx" type="id" />
    <item name="export_kml" type="id" />
    <item name="export_kmz" type="id" />
    <item name="export_geojson" type="id" />
    <item name="export_csv" type="id" />
</resources>
