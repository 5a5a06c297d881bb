<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">

    <com.google.android.material.appbar.MaterialToolbar
        android:id="@+id/toolbar"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        app:title="@string/trim_title" />

    <androidx.core.widget.NestedScrollView
        android:layout_width="match_parent"
        android:layout_height="match_parent">
        <LinearLayout
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:orientation="vertical"
            android:paddingHorizontal="@dimen/gutter"
            android:paddingBottom="24dp">
            <app.waymark.android.trips.ChartView
                android:id="@+id/chart"
                android:layout_width="match_parent"
                android:layout_height="180sp" />

            <com.google.android.material.slider.RangeSlider
                android:id="@+id/range"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:layout_marginHorizontal="8dp"
                android:contentDescription="@string/trim_range"
                android:valueFrom="0"
                android:valueTo="1"
                app:labelBehavior="gone" />

            <LinearLayout
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:orientation="horizontal"
                android:baselineAligned="false">
                <include
                    android:id="@+id/from"
                    layout="@layout/fact" />

                <include
                    android:id="@+id/until"
                    layout="@layout/fact" />
            </LinearLayout>

            <TextView
                android:id="@+id/kept"
                style="@style/Waymark.Caption"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:paddingHorizontal="8dp" />

            <com.google.android.material.button.MaterialButton
                android:id="@+id/trim_save"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:layout_marginTop="16dp"
                android:minHeight="60dp"
                android:text="@string/trim_save" />
        </LinearLayout>
    </androidx.core.widget.NestedScrollView>
</LinearLayout>
