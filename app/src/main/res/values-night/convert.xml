<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="key">#454C47</color>
</resources>
