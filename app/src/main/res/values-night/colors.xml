<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="primary">#8CD6AE</color>
    <color name="on_primary">#003823</color>
    <color name="primary_container">#17432F</color>
    <color name="on_primary_container">#BDF0D2</color>
    <color name="primary_inverse">#1B6B4A</color>
    <color name="secondary">#B4CCBC</color>
    <color name="on_secondary">#203529</color>
    <color name="secondary_container">#364B3F</color>
    <color name="on_secondary_container">#D3E8D9</color>
    <color name="tertiary">#FFB68F</color>
    <color name="on_tertiary">#552100</color>
    <color name="tertiary_container">#6B3000</color>
    <color name="on_tertiary_container">#FFDFCC</color>
    <color name="surface">#101512</color>
    <color name="on_surface">#DFE4DE</color>
    <color name="surface_variant">#404943</color>
    <color name="on_surface_variant">#C0C9C1</color>
    <color name="surface_inverse">#DFE4DE</color>
    <color name="on_surface_inverse">#2C322E</color>
    <color name="surface_container_lowest">#0A0F0C</color>
    <color name="surface_container_low">#171D19</color>
    <color name="surface_container">#1B211D</color>
    <color name="surface_container_high">#262B27</color>
    <color name="surface_container_highest">#303632</color>
    <color name="outline">#8A938C</color>
    <color name="outline_variant">#404943</color>
</resources>
