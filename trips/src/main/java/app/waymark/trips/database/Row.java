package app.waymark.trips.database;

import org.jspecify.annotations.Nullable;

/** One row of a query's result. Columns count from zero. */
public interface Row {
    /** Returns a column as null, a {@link Long}, a {@link Double} or a {@link String}. */
    @Nullable
    Object get(int column);

    /** Tells whether a column is NULL. */
    default boolean isNull(int column) {
        return get(column) == null;
    }

    /** Returns an integer column that is never NULL. */
    default long getLong(int column) {
        return required(column, Number.class).longValue();
    }

    /** Returns a real column that is never NULL. */
    default double getDouble(int column) {
        return required(column, Number.class).doubleValue();
    }

    /** Returns a text column that is never NULL. */
    default String getString(int column) {
        return required(column, String.class);
    }

    /** Returns an integer column, or null. */
    default @Nullable Long getLongOrNull(int column) {
        Number number = optional(column, Number.class);
        return number == null ? null : number.longValue();
    }

    /** Returns a real column, or null. */
    default @Nullable Double getDoubleOrNull(int column) {
        Number number = optional(column, Number.class);
        return number == null ? null : number.doubleValue();
    }

    /** Returns a text column, or null. */
    default @Nullable String getStringOrNull(int column) {
        return optional(column, String.class);
    }

    private <T> T required(int column, Class<T> type) {
        T value = optional(column, type);
        if (value == null) {
            throw unexpected(column, type);
        }
        return value;
    }

    private <T> @Nullable T optional(int column, Class<T> type) {
        Object value = get(column);
        if (value != null && !type.isInstance(value)) {
            throw unexpected(column, type);
        }
        return type.cast(value);
    }

    private StoreException unexpected(int column, Class<?> type) {
        return new StoreException(
                StoreException.Kind.DAMAGED,
                "the database holds " + get(column) + " where a " + type.getSimpleName() + " belongs");
    }
}
