package app.waymark.photos;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;

/** Makes what a service sends safe to show and to follow. */
final class PlainText {
    private static final int LONGEST = 300;
    private static final int LONGEST_LINK = 2000;

    /** Each entity's name, followed by its character. */
    private static final String[] ENTITIES = {
        "amp&", "lt<", "gt>", "quot\"", "apos'", "nbsp ", "copy©", "ndash–", "mdash—", "middot·", "eacuteé", "egraveè",
        "aacuteá", "agraveà", "oacuteó", "iacuteí", "uacuteú", "ntildeñ", "ccedilç", "aumlä", "oumlö", "uumlü", "szligß"
    };

    private PlainText() {}

    /** Returns the text on one line, of bounded length, without characters that steer a terminal or the reading order. */
    static String line(String text) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (line.length() >= LONGEST && !Character.isLowSurrogate(c)) {
                return line.toString().trim() + "…";
            } else if (Character.isISOControl(c) || Character.isSpaceChar(c)) {
                line.append(line.length() == 0 || line.charAt(line.length() - 1) == ' ' ? "" : " ");
            } else if (!(c >= 0x202a && c <= 0x202e) && !(c >= 0x2066 && c <= 0x2069)) {
                line.append(c);
            }
        }
        return line.toString().trim();
    }

    /** Returns what a browser would show of some HTML, as {@link #line} does. */
    static String ofHtml(String html) {
        StringBuilder text = new StringBuilder();
        String hiddenUntil = "";
        for (int at = 0; at < html.length(); ) {
            char c = html.charAt(at);
            if (c == '<'
                    && at + 1 < html.length()
                    && (Character.isLetter(html.charAt(at + 1)) || "/!".indexOf(html.charAt(at + 1)) >= 0)) {
                int end = endOfTag(html, at);
                String tag = html.substring(at + 1, end).toLowerCase(Locale.ROOT);
                String name = tag.split("[\\s>]|/>", 2)[0];
                if (name.equals(hiddenUntil)) {
                    hiddenUntil = "";
                } else if (hiddenUntil.isEmpty()
                        && (name.equals("script")
                                || name.equals("style")
                                || tag.replace(" ", "").contains("display:none"))) {
                    hiddenUntil = "/" + name;
                }
                text.append(name.matches("/?(br|p|div|li|t[dhr]|d[dt]|h[1-6])") ? " " : "");
                at = end;
            } else if (!hiddenUntil.isEmpty()) {
                at++;
            } else {
                at = appendCharacter(html, at, text);
            }
        }
        return line(text.toString());
    }

    private static int endOfTag(String html, int start) {
        if (html.startsWith("<!--", start)) {
            int close = html.indexOf("-->", start);
            return close < 0 ? html.length() : close + 3;
        }
        char quote = 0;
        for (int i = start; i < html.length(); i++) {
            char c = html.charAt(i);
            if (quote == 0 && c == '>') {
                return i + 1;
            }
            quote = c == quote ? 0 : quote == 0 && (c == '"' || c == '\'') && html.charAt(i - 1) == '=' ? c : quote;
        }
        return html.length();
    }

    private static int appendCharacter(String html, int at, StringBuilder text) {
        int length = html.charAt(at) == '&'
                ? html.substring(at, Math.min(html.length(), at + 10)).indexOf(';')
                : -1;
        String name = length > 1 ? html.substring(at + 1, at + length) : "";
        if (!name.isEmpty() && name.matches("#[0-9]{1,6}|#[xX][0-9a-fA-F]{1,5}")) {
            boolean hexadecimal = name.charAt(1) > '9';
            text.appendCodePoint(Integer.parseInt(name.substring(hexadecimal ? 2 : 1), hexadecimal ? 16 : 10));
            return at + length + 1;
        }
        for (int i = 0; i < ENTITIES.length && !name.isEmpty(); i++) {
            if (ENTITIES[i].length() == name.length() + 1 && ENTITIES[i].startsWith(name)) {
                text.append(ENTITIES[i].charAt(name.length()));
                return at + length + 1;
            }
        }
        text.append(html.charAt(at));
        return at + 1;
    }

    /** Returns an address if it is http or https, and otherwise nothing. */
    static String link(String address) {
        String absolute = address.startsWith("//") ? "https:" + address : address;
        try {
            URI uri = new URI(absolute.length() > LONGEST_LINK ? "" : absolute);
            boolean web = "https".equalsIgnoreCase(uri.getScheme()) || "http".equalsIgnoreCase(uri.getScheme());
            return web && uri.getHost() != null ? absolute : "";
        } catch (URISyntaxException notAnAddress) {
            return "";
        }
    }
}
