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
        app:title="@string/mock_title" />

    <androidx.core.widget.NestedScrollView
        android:layout_width="match_parent"
        android:layout_height="match_parent">
        <LinearLayout
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:orientation="vertical"
            android:paddingHorizontal="@dimen/gutter"
            android:paddingTop="8dp"
            android:paddingBottom="24dp">
            <TextView
                style="@style/Waymark.Body"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:layout_marginBottom="16dp"
                android:text="@string/mock_intro" />

            <TextView
                android:id="@+id/mock_ready"
                style="@style/Waymark.Caption"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:drawablePadding="12dp"
                android:gravity="center_vertical"
                android:text="@string/mock_ready"
                app:drawableStartCompat="@drawable/ic_check" />

            <LinearLayout
                android:id="@+id/mock_help"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:orientation="vertical">
                <TextView
                    style="@style/Waymark.Notice"
                    android:layout_width="match_parent"
                    android:layout_height="wrap_content"
                    android:text="@string/mock_not_selected" />

                <TextView
                    android:id="@+id/mock_steps"
                    style="@style/Waymark.Body"
                    android:layout_width="match_parent"
                    android:layout_height="wrap_content"
                    android:layout_marginTop="12dp"
                    android:lineSpacingExtra="4dp" />

                <com.google.android.material.button.MaterialButton
                    android:id="@+id/mock_set_up"
                    style="@style/Widget.Material3.Button.TonalButton"
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_marginTop="8dp"
                    android:text="@string/mock_set_up" />
            </LinearLayout>

            <TextView
                style="@style/Waymark.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/here_speed" />

            <TextView
                android:id="@+id/mock_speed_text"
                style="@style/Waymark.Body"
                android:layout_width="match_parent"
                android:layout_height="wrap_content" />

            <com.google.android.material.slider.Slider
                android:id="@+id/mock_speed"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:contentDescription="@string/here_speed"
                android:stepSize="1"
                android:valueFrom="0"
                android:valueTo="1"
                app:labelBehavior="gone" />

            <com.google.android.material.materialswitch.MaterialSwitch
                android:id="@+id/mock_loop"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:minHeight="48dp"
                android:text="@string/mock_loop"
                android:textAlignment="viewStart"
                android:textAppearance="?attr/textAppearanceBodyLarge" />

            <TextView
                android:id="@+id/mock_recording"
                style="@style/Waymark.Notice"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:layout_marginTop="8dp"
                android:text="@string/mock_recording"
                android:visibility="gone" />

            <LinearLayout
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:orientation="horizontal"
                android:layout_marginVertical="12dp">
                <com.google.android.material.button.MaterialButton
                    android:id="@+id/mock_play"
                    style="@style/Waymark.Control"
                    android:text="@string/mock_play"
                    app:icon="@drawable/ic_play" />

                <com.google.android.material.button.MaterialButton
                    android:id="@+id/mock_stop"
                    style="@style/Waymark.Control"
                    android:text="@string/recording_stop"
                    app:icon="@drawable/ic_stop" />
            </LinearLayout>

            <TextView
                android:id="@+id/mock_warning"
                style="@style/Waymark.Notice"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/mock_warning" />

            <TextView
                android:id="@+id/mock_at"
                style="@style/Waymark.Coordinates"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:layout_marginTop="12dp" />
        </LinearLayout>
    </androidx.core.widget.NestedScrollView>
</LinearLayout>
