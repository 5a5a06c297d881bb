<?xml version="1.0" encoding="utf-8"?>
<LinearLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:orientation="horizontal"
    android:baselineAligned="false"
    android:paddingBottom="4dp">
    <com.google.android.material.textfield.TextInputLayout
        android:id="@+id/angle_field"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:saveEnabled="false"
        app:errorIconDrawable="@null">
        <com.google.android.material.textfield.TextInputEditText
            android:id="@+id/angle"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:fontFeatureSettings="tnum"
            android:imeOptions="flagNoExtractUi"
            android:inputType="textNoSuggestions"
            android:maxLength="40"
            android:paddingVertical="14dp"
            android:saveEnabled="false"
            android:textDirection="ltr"
            android:textSize="20sp" />
    </com.google.android.material.textfield.TextInputLayout>
    <com.google.android.material.button.MaterialButtonToggleGroup
        android:id="@+id/sides"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_marginStart="8dp"
        android:layout_marginTop="6dp"
        android:saveEnabled="false"
        app:selectionRequired="true"
        app:singleSelection="true">
        <com.google.android.material.button.MaterialButton
            android:id="@+id/positive"
            style="@style/Waymark.Side" />
        <com.google.android.material.button.MaterialButton
            android:id="@+id/negative"
            style="@style/Waymark.Side" />
    </com.google.android.material.button.MaterialButtonToggleGroup>
</LinearLayout>
