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
        app:title="@string/settings_title" />

    <androidx.core.widget.NestedScrollView
        android:layout_width="match_parent"
        android:layout_height="match_parent">
        <LinearLayout
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:orientation="vertical"
            android:paddingHorizontal="@dimen/gutter"
            android:paddingBottom="24dp">
            <TextView
                style="@style/Waymark.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/settings_preset" />

            <RadioGroup
                android:id="@+id/presets"
                android:layout_width="match_parent"
                android:layout_height="wrap_content">
                <RadioButton
                    android:id="@+id/preset_detailed"
                    style="@style/Waymark.Choice"
                    android:text="@string/settings_detailed" />

                <RadioButton
                    android:id="@+id/preset_balanced"
                    style="@style/Waymark.Choice"
                    android:text="@string/settings_balanced" />

                <RadioButton
                    android:id="@+id/preset_long_life"
                    style="@style/Waymark.Choice"
                    android:text="@string/settings_long_life" />
            </RadioGroup>

            <TextView
                style="@style/Waymark.Caption"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/settings_preset_note" />

            <TextView
                style="@style/Waymark.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/settings_units" />

            <RadioGroup
                android:id="@+id/units"
                android:layout_width="match_parent"
                android:layout_height="wrap_content">
                <RadioButton
                    android:id="@+id/units_metric"
                    style="@style/Waymark.Choice"
                    android:text="@string/settings_metric" />

                <RadioButton
                    android:id="@+id/units_imperial"
                    style="@style/Waymark.Choice"
                    android:text="@string/settings_imperial" />

                <RadioButton
                    android:id="@+id/units_nautical"
                    style="@style/Waymark.Choice"
                    android:text="@string/settings_nautical" />
            </RadioGroup>

            <TextView
                style="@style/Waymark.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/settings_battery" />

            <TextView
                android:id="@+id/battery"
                style="@style/Waymark.Caption"
                android:layout_width="match_parent"
                android:layout_height="wrap_content" />

            <com.google.android.material.button.MaterialButton
                android:id="@+id/battery_open"
                style="@style/Widget.Material3.Button.TonalButton"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:layout_marginTop="8dp"
                android:text="@string/settings_battery_open" />

            <TextView
                style="@style/Waymark.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/settings_background" />

            <TextView
                android:id="@+id/background"
                style="@style/Waymark.Caption"
                android:layout_width="match_parent"
                android:layout_height="wrap_content" />

            <com.google.android.material.button.MaterialButton
                android:id="@+id/background_allow"
                style="@style/Widget.Material3.Button.TonalButton"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:layout_marginTop="8dp"
                android:text="@string/settings_background_allow" />
        </LinearLayout>
    </androidx.core.widget.NestedScrollView>
</LinearLayout>
