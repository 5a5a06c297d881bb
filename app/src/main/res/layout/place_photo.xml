<?xml version="1.0" encoding="utf-8"?>
<com.google.android.material.imageview.ShapeableImageView
    xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="104dp"
    android:layout_height="104dp"
    android:scaleType="centerCrop"
    app:shapeAppearance="?attr/shapeAppearanceCornerMedium" />
