<?xml version="1.0" encoding="utf-8"?>
<com.google.android.material.textfield.TextInputLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:hint="@string/name"
    android:paddingHorizontal="24dp"
    android:paddingTop="16dp">
    <com.google.android.material.textfield.TextInputEditText
        android:id="@+id/new_name"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:inputType="textCapSentences"
        android:maxLength="200"
        android:selectAllOnFocus="true" />
</com.google.android.material.textfield.TextInputLayout>
