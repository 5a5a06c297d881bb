package app.waymark.notation;

import org.jspecify.annotations.Nullable;

/** The United States National Grid: MGRS, written with spaces. */
final class UsngCodec extends MgrsCodec {
    UsngCodec() {
        super("USNG", "18T WL 80740 04691", true);
    }

    @Override
    @Nullable
    Match read(Scan scan, int index) {
        return scan.expects(Notation.USNG) ? super.read(scan, index) : null;
    }
}
