<?xml version="1.0" encoding="utf-8"?>
<LinearLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">
    <com.google.android.material.appbar.MaterialToolbar
        android:id="@+id/toolbar"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        app:title="@string/help_title" />
    <androidx.core.widget.NestedScrollView
        android:id="@+id/help_scroll"
        android:layout_width="match_parent"
        android:layout_height="match_parent">
        <LinearLayout
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:orientation="vertical"
            android:paddingHorizontal="@dimen/gutter"
            android:paddingBottom="24dp">
            <com.google.android.material.card.MaterialCardView
                style="@style/Waymark.Card"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                app:cardBackgroundColor="?attr/colorPrimaryContainer">
                <LinearLayout
                    android:layout_width="match_parent"
                    android:layout_height="wrap_content"
                    android:orientation="vertical"
                    android:padding="16dp">
                    <TextView
                        style="@style/Waymark.Body"
                        android:layout_width="match_parent"
                        android:layout_height="wrap_content"
                        android:text="@string/help_practise"
                        android:textColor="?attr/colorOnPrimaryContainer" />
                    <com.google.android.material.button.MaterialButton
                        android:id="@+id/quiz"
                        android:layout_width="wrap_content"
                        android:layout_height="wrap_content"
                        android:layout_marginTop="8dp"
                        android:text="@string/help_start_quiz" />
                </LinearLayout>
            </com.google.android.material.card.MaterialCardView>
            <TextView
                style="@style/Waymark.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/convert_any_text" />
            <TextView
                style="@style/Waymark.Body"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/help_any_text" />
            <TextView
                style="@style/Waymark.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/convert_by_field" />
            <TextView
                style="@style/Waymark.Body"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/help_by_field" />
            <TextView
                style="@style/Waymark.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/help_digits_title" />
            <TextView
                style="@style/Waymark.Body"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/help_digits" />
            <com.google.android.material.card.MaterialCardView
                style="@style/Waymark.Card"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:layout_marginTop="12dp">
                <LinearLayout
                    android:id="@+id/digits"
                    android:layout_width="match_parent"
                    android:layout_height="wrap_content"
                    android:orientation="vertical"
                    android:paddingHorizontal="16dp"
                    android:paddingBottom="14dp" />
            </com.google.android.material.card.MaterialCardView>
            <TextView
                style="@style/Waymark.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/help_written" />
            <com.google.android.material.card.MaterialCardView
                style="@style/Waymark.Card"
                android:layout_width="match_parent"
                android:layout_height="wrap_content">
                <LinearLayout
                    android:id="@+id/written"
                    android:layout_width="match_parent"
                    android:layout_height="wrap_content"
                    android:orientation="vertical" />
            </com.google.android.material.card.MaterialCardView>
            <TextView
                style="@style/Waymark.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/help_read_only" />
            <com.google.android.material.card.MaterialCardView
                style="@style/Waymark.Card"
                android:layout_width="match_parent"
                android:layout_height="wrap_content">
                <LinearLayout
                    android:id="@+id/read_only"
                    android:layout_width="match_parent"
                    android:layout_height="wrap_content"
                    android:orientation="vertical" />
            </com.google.android.material.card.MaterialCardView>
            <TextView
                style="@style/Waymark.Heading"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:text="@string/help_licences_title" />
            <TextView
                android:id="@+id/licences"
                style="@style/Waymark.Caption"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:lineSpacingExtra="4dp" />
            <TextView
                android:id="@+id/version"
                style="@style/Waymark.Caption"
                android:layout_width="match_parent"
                android:layout_height="wrap_content"
                android:layout_marginTop="24dp" />
        </LinearLayout>
    </androidx.core.widget.NestedScrollView>
</LinearLayout>
