package app.waymark.table;

import app.waymark.internal.Decimals;
import app.waymark.internal.Patterns;
import app.waymark.notation.PositionReader;
import app.waymark.notation.Reading;
import java.util.Locale;
import java.util.Set;

/** What a single cell holds, once the habits of spreadsheets are undone. */
final class Cells {
    private static final Set<String> MISSING = Set.of(
            "", "-", "--", "–", "—", "?", ".", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nil", "nd", "n.d.",
            "\\n", "unknown", "missing");

    private Cells() {}

    /** Returns a cell without padding or a spreadsheet's guards, or nothing if it only says that there is no value. */
    static String value(String cell) {
        if (cell.length() > 1
                && isDigit(cell.charAt(cell.length() - 1))
                && (isDigit(cell.charAt(0)) || cell.charAt(0) == '-')
                && cell.indexOf('E') < 0
                && cell.indexOf('e') < 0) {
            return cell;
        }
        String text = cell.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\uFEFF", "")
                .replace("\u200b", "")
                .strip();
        if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
            text = text.substring(2, text.length() - 1).strip();
        } else if (text.startsWith("'")) {
            text = text.substring(
                    1,
                    text.length() > 1 && text.endsWith("'") && !text.contains("°") ? text.length() - 1 : text.length());
        }
        // Accountants write a negative number as (0.85) or 0.85-.
        if ((text.endsWith(")") || text.endsWith("-")) && Patterns.matches(text, "\\(\\d+[.,]\\d+\\)|\\d+[.,]\\d+-")) {
            return "-" + Patterns.replaceAll(text, "[-()]", "");
        }
        // 4.65E+01 is a number, but 7E10 may be seven degrees east and ten minutes.
        if ((text.contains("E+") || text.contains("E-") || text.contains("e+") || text.contains("e-"))
                && !Double.isNaN(number(text))) {
            return Decimals.exact(number(text));
        }
        return text.length() <= 7 && MISSING.contains(text.toLowerCase(Locale.ROOT)) ? "" : text;
    }

    /** Reads a number with a decimal point or comma; NaN for anything else. */
    static double number(String value) {
        return Decimals.parse(value.replace(',', '.').replace('−', '-'));
    }

    /**
     * Reads metres that may have thousands separators.
     *
     * @param decimalMark the mark that the column is known to use for decimals, or 0
     */
    static double metres(String value, char decimalMark) {
        String text = value.replace(" ", "").replace("'", "").replace("’", "").replace('−', '-');
        text = text.endsWith("m") ? text.substring(0, text.length() - 1) : text;
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0 || (text.indexOf(',') < 0 && text.indexOf('.') == last && last > 4)) {
            return Decimals.parse(text);
        }
        char mark = text.charAt(last);
        boolean thousands = mark != decimalMark && Patterns.matches(text, "[-+]?[1-9]\\d{0,2}(\\" + mark + "\\d{3})+");
        String whole = thousands ? text : text.substring(0, last);
        if (!Patterns.matches(whole, "[-+]?(\\d*|\\d{1,3}([.,]\\d{3})+)") || (!thousands && whole.indexOf(mark) >= 0)) {
            return Double.NaN;
        }
        return Decimals.parse(
                Patterns.replaceAll(whole, "[.,]", "") + (thousands ? "" : "." + text.substring(last + 1)));
    }

    /** Returns the mark that a number shows beyond doubt to be its decimal mark, or 0. */
    static char decimalMark(String value) {
        boolean plain = Patterns.matches(value, "[-+]?(\\d{4,}[.,]\\d+|0[.,]\\d+|\\d+[.,](\\d{1,2}|\\d{4,}))");
        return !plain ? 0 : value.contains(",") ? ',' : '.';
    }

    /** Tells whether an angle has neither a sign nor a hemisphere's letter. */
    static boolean isUnsigned(String value) {
        return Patterns.matches(value, "\\d[^NSEWO]*");
    }

    /** Tells whether a spreadsheet would run a cell. A signed number or coordinate is left alone. */
    static boolean isFormula(String cell) {
        char first = cell.isEmpty() ? 'a' : cell.charAt(0);
        if (first > '@' || isDigit(first)) {
            return false;
        }
        if (first == '-' && !Double.isNaN(Decimals.parse(cell))) {
            return false;
        }
        String text = cell.strip();
        if (text.isEmpty() || "=@+-".indexOf(text.charAt(0)) < 0 || text.length() == 1 || text.equals("--")) {
            return false;
        } else if (text.charAt(0) == '=' || text.charAt(0) == '@') {
            return true;
        }
        return Double.isNaN(number(text)) && !isSignedCoordinate(text);
    }

    private static boolean isSignedCoordinate(String text) {
        if (text.length() > 80 || !Patterns.matches(text, "[-+0-9.,;:/ °º'\"′″’”NSEWO%dms]+")) {
            return false;
        }
        PositionReader reader = PositionReader.standard();
        return Patterns.matches(text, "[-+][0-9.,' ]+(%| ?m)?")
                || reader.read("0", text) instanceof Reading.Found
                || (Patterns.matches(text, ".*[ ,;/°].*") && reader.read(text) instanceof Reading.Found);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
