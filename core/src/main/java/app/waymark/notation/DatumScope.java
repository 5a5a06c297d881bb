package app.waymark.notation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which named datum each position is on: any named on its own line, else the last named before it, else the
 * first named after it.
 */
final class DatumScope {
    private final Scan scan;
    private Datums.@Nullable Name before;
    private Datums.@Nullable Name onLine;
    private int next;
    private int lineEnd = -1;

    DatumScope(Scan scan, Datums.@Nullable Name earlier) {
        this.scan = scan;
        this.before = earlier;
    }

    /** Replaces each match that is on another datum by a refusal. The matches are in the order of the text. */
    void refuseForeign(List<Match> matches) {
        for (int i = 0; i < matches.size(); i++) {
            Match match = matches.get(i);
            Datums.Name name = datumOf(match);
            if (name == null || !name.foreign()) {
                continue;
            }
            if (match.isRefused()
                    ? match.problem() == Problem.OUT_OF_RANGE
                    : !name.isBritish() || match.candidates().get(0).notation() != Notation.OSGB) {
                String message = "the position is on " + name.spelling()
                        + ", not WGS84; read as WGS84 it could be hundreds of metres off or more";
                matches.set(i, Match.refused(match.start(), match.end(), Problem.OTHER_DATUM, message));
            }
        }
    }

    private Datums.@Nullable Name datumOf(Match match) {
        List<Datums.Name> names = scan.datums;
        if (match.end() > lineEnd) {
            int lineStart = scan.raw.lastIndexOf('\n', match.start());
            lineEnd = scan.raw.indexOf('\n', match.end());
            lineEnd = lineEnd < 0 ? scan.raw.length() : lineEnd;
            onLine = null;
            for (; next < names.size() && names.get(next).start() < lineEnd; next++) {
                before = names.get(next);
                if (before.start() > lineStart && (onLine == null || !onLine.foreign())) {
                    onLine = before;
                }
            }
        }
        return onLine != null ? onLine : before != null ? before : names.isEmpty() ? null : names.get(0);
    }
}
