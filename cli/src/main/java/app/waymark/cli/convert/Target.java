package app.waymark.cli.convert;

import app.waymark.cli.io.Failure;
import app.waymark.cli.io.LineJob.Remarks;
import app.waymark.cli.io.ReaderOptions;
import app.waymark.geodesy.Position;
import app.waymark.notation.Notation;
import app.waymark.systems.Conversion;
import app.waymark.systems.CoordinateSystem;
import org.jspecify.annotations.Nullable;

/** What --to and --precision ask for. */
sealed interface Target {
    /** Appends a position and returns null, or returns why it cannot be written. */
    @Nullable
    String append(StringBuilder out, Position position, Remarks remarks);

    static Target named(String name, @Nullable Integer precision) {
        if (ReaderOptions.isSystem(name)) {
            if (precision != null && (precision < 0 || precision > 12)) {
                throw Failure.wrongCall("--precision for a coordinate system is 0 to 12, found " + precision);
            }
            return new InSystem(ReaderOptions.system("--to", name), precision);
        }
        Notation notation = ReaderOptions.notation("--to", name);
        if (precision != null && !notation.precision().allows(precision)) {
            throw Failure.wrongCall("--precision for " + notation.id() + " is "
                    + notation.precision().describe() + ", found " + precision);
        }
        return new InNotation(notation, precision == null ? notation.precision().usual() : precision);
    }

    record InNotation(Notation notation, int precision) implements Target {
        @Override
        public @Nullable String append(StringBuilder out, Position position, Remarks remarks) {
            if (!notation.covers(position)) {
                return "the " + notation.title() + " does not cover " + Notation.DD.write(position);
            }
            notation.append(out, position, precision);
            return null;
        }
    }

    record InSystem(CoordinateSystem system, @Nullable Integer decimals) implements Target {
        @Override
        public @Nullable String append(StringBuilder out, Position position, Remarks remarks) {
            Conversion<String> conversion =
                    decimals == null ? system.write(position) : system.write(position, decimals);
            if (conversion instanceof Conversion.Done<String> done) {
                out.append(done.value());
                if (done.warning() != null) {
                    remarks.warn(done.warning());
                }
                return null;
            }
            return ((Conversion.Refused<String>) conversion).reason();
        }
    }
}
