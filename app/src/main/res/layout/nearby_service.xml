<?xml version="1.0" encoding="utf-8"?>
<ScrollView
    xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="wrap_content">
    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:orientation="vertical"
        android:paddingHorizontal="24dp"
        android:paddingTop="12dp">
        <RadioGroup
            android:id="@+id/services"
            android:layout_width="match_parent"
            android:layout_height="wrap_content">
            <RadioButton
                android:id="@+id/commons"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/nearby_commons" />
            <RadioButton
                android:id="@+id/flickr"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/nearby_flickr" />
        </RadioGroup>
        <com.google.android.material.textfield.TextInputLayout
            android:id="@+id/key_field"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:hint="@string/nearby_key"
            android:visibility="gone"
            app:endIconMode="password_toggle"
            app:helperText="@string/nearby_key_help">
            <com.google.android.material.textfield.TextInputEditText
                android:id="@+id/key"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:inputType="textPassword"
                android:maxLength="200" />
        </com.google.android.material.textfield.TextInputLayout>
    </LinearLayout>
</ScrollView>
