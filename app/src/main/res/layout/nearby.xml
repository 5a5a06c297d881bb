<?xml version="1.0" encoding="utf-8"?>
<LinearLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    xmlns:tools="http://schemas.android.com/tools"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical"
    android:focusableInTouchMode="true"
    android:defaultFocusHighlightEnabled="false"
    tools:targetApi="26">
    <com.google.android.material.appbar.MaterialToolbar
        android:id="@+id/toolbar"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        app:menu="@menu/nearby"
        app:title="@string/nearby_title"
        app:subtitleTextAppearance="?attr/textAppearanceBodySmall" />
    <com.google.android.material.textfield.TextInputLayout
        android:id="@+id/words_field"
        style="@style/Waymark.SearchField">
        <com.google.android.material.textfield.TextInputEditText
            android:id="@+id/words"
            style="@style/Waymark.SearchText"
            android:hint="@string/nearby_words" />
    </com.google.android.material.textfield.TextInputLayout>
    <LinearLayout
        android:id="@+id/watching"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:orientation="horizontal"
        android:gravity="center_vertical"
        android:paddingStart="20dp"
        android:paddingEnd="8dp"
        android:visibility="gone">
        <TextView
            android:id="@+id/watched"
            style="@style/Waymark.Caption"
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:layout_weight="1" />
        <com.google.android.material.button.MaterialButton
            android:id="@+id/stop_watch"
            style="@style/Widget.Material3.Button.TextButton"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="@string/watch_stop" />
    </LinearLayout>
    <androidx.recyclerview.widget.RecyclerView
        android:id="@+id/grid"
        android:layout_width="match_parent"
        android:layout_height="match_parent"
        android:clipToPadding="false"
        android:paddingHorizontal="11dp" />
</LinearLayout>
