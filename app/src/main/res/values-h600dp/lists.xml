<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="symbol_gap">72dp</dimen>
</resources>
