<?xml version="1.0" encoding="utf-8"?>
<LinearLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    xmlns:tools="http://schemas.android.com/tools"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="horizontal"
    android:baselineAligned="false">
    <LinearLayout
        android:layout_width="0dp"
        android:layout_height="match_parent"
        android:layout_weight="2"
        android:orientation="vertical"
        android:focusableInTouchMode="true"
        android:defaultFocusHighlightEnabled="false"
        tools:targetApi="26">
        <com.google.android.material.appbar.MaterialToolbar
            android:id="@+id/toolbar"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            app:menu="@menu/places"
            app:title="@string/places_title" />
        <com.google.android.material.appbar.MaterialToolbar
            android:id="@+id/selection"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:visibility="gone"
            app:menu="@menu/places_selection"
            app:navigationContentDescription="@string/cancel"
            app:navigationIcon="@drawable/ic_close" />
        <com.google.android.material.textfield.TextInputLayout
            android:id="@+id/words_field"
            style="@style/Waymark.SearchField">
            <com.google.android.material.textfield.TextInputEditText
                android:id="@+id/words"
                style="@style/Waymark.SearchText"
                android:hint="@string/places_search"
                android:saveEnabled="false" />
        </com.google.android.material.textfield.TextInputLayout>
        <com.google.android.material.progressindicator.LinearProgressIndicator
            android:id="@+id/progress"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:contentDescription="@string/places_working"
            android:indeterminate="true"
            android:visibility="invisible" />
        <androidx.coordinatorlayout.widget.CoordinatorLayout
            android:layout_width="match_parent"
            android:layout_height="match_parent">
            <androidx.recyclerview.widget.RecyclerView
                android:id="@+id/list"
                android:layout_width="match_parent"
                android:layout_height="match_parent"
                android:clipToPadding="false"
                android:paddingHorizontal="16dp"
                android:paddingBottom="88dp" />
            <androidx.core.widget.NestedScrollView
                android:id="@+id/empty"
                android:layout_width="match_parent"
                android:layout_height="match_parent"
                android:visibility="gone">
                <LinearLayout
                    android:layout_width="match_parent"
                    android:layout_height="wrap_content"
                    android:orientation="vertical"
                    android:gravity="center_horizontal"
                    android:paddingHorizontal="32dp"
                    android:paddingTop="24dp"
                    android:paddingBottom="88dp">
                    <ImageView
                        style="@style/Waymark.Symbol"
                        android:importantForAccessibility="no"
                        app:srcCompat="@drawable/ic_place" />
                    <TextView
                        android:id="@+id/empty_text"
                        style="@style/Waymark.Body"
                        android:layout_width="wrap_content"
                        android:layout_height="wrap_content"
                        android:textAlignment="center" />
                </LinearLayout>
            </androidx.core.widget.NestedScrollView>
            <com.google.android.material.floatingactionbutton.ExtendedFloatingActionButton
                android:id="@+id/save_here"
                android:tag="floating"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:layout_gravity="bottom|end"
                android:layout_margin="16dp"
                android:text="@string/places_save_here"
                app:icon="@drawable/ic_add_place" />
        </androidx.coordinatorlayout.widget.CoordinatorLayout>
    </LinearLayout>
    <FrameLayout
        android:id="@+id/beside"
        android:layout_width="0dp"
        android:layout_height="match_parent"
        android:layout_weight="3"
        android:visibility="gone">
        <TextView
            style="@style/Waymark.Caption"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:layout_gravity="center"
            android:text="@string/places_choose" />
        <androidx.fragment.app.FragmentContainerView
            android:id="@+id/detail"
            android:layout_width="match_parent"
            android:layout_height="match_parent" />
    </FrameLayout>
</LinearLayout>
