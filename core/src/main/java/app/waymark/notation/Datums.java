package app.waymark.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names of datums and coordinate systems in a text. */
final class Datums {
    /** These are within about 2 m of WGS84. */
    private static final Set<String> SAME = words("wgs84 wgs1984 etrs89 etrs1989 etrf89 etrf2000 euref89 nad83 nad1983"
            + " gda94 gda2020 nzgd2000 sirgas2000 jgd2000 jgd2011 cgcs2000 rgf93 sweref99 itrf2000 itrf2008 itrf2014"
            + " itrf2020 twd97 grs80 crs84 wgs etrs sirgas itrf 世界測地系");

    private static final Set<String> OTHER = words("nad27 nad1927 ed50 ed1950 ed79 ed87 eur50 european1950 osgb36"
            + " osgb1936 agd66 agd84 amg66 amg84 sad69 psad56 gcj02 bd09 sk42 sk95 ск42 ск95 ск63 ch1903 lv03 lv95 rt90"
            + " nzgd49 nzgd1949 wgs72 wgs66 wgs1972 arc1950 arc1960 indian1960 indian1975 clarke1866 clarke1880"
            + " pulkovo1942 pulkovo42 pulkovo1995 пулково1942 beijing1954 beijing54 xian80 xian1980 hd72 twd67 tm65 tm75"
            + " bd72 roma40 ggrs87 egsa87 ireland1965 international1924 hk80 prs92 vn2000 dhdn dhdn90 kkj ntf hayford"
            + " bessel bessel1841 krassovsky krasovsky jtsk adindan kertau");

    /** These name a datum only beside the word "datum". */
    private static final Set<String> PLACES = words("tokyo potsdam cape indian european hawaiian luzon amersfoort"
            + " pulkovo lisboa lisbon rome minna bogota mgi osgb");

    /** The geographic systems of the datums in {@link #SAME}. */
    private static final Set<String> SAME_CODES =
            words("4326 4979 4258 4937 4269 4283 7844 4167 4674 4171 4612 6668 4617 4619 6318 4490");

    /**
     * A name in the text.
     *
     * @param foreign whether positions on it differ from WGS84's by more than about 2 m
     */
    record Name(int start, int end, String spelling, boolean foreign) {
        boolean isBritish() {
            return spelling.regionMatches(true, 0, "osgb", 0, 4) || spelling.endsWith("27700");
        }
    }

    private final Scan scan;

    private Datums(Scan scan) {
        this.scan = scan;
    }

    static List<Name> find(Scan scan) {
        Datums datums = new Datums(scan);
        List<Name> names = new ArrayList<>(0);
        for (int i = 0; i < scan.size(); i++) {
            Name name = scan.at(i).isWord() && scan.startsClean(i) ? datums.at(i) : null;
            // Alone, ED50 is a Maidenhead locator.
            if (name != null && (i > 0 || scan.indexAt(name.end) < scan.size())) {
                names.add(name);
                i = scan.indexAt(name.end) - 1;
            }
        }
        int japanese = scan.text.indexOf("日本測地系");
        if (japanese >= 0) {
            names.add(new Name(japanese, japanese + 5, "the Tokyo datum", true));
        }
        return names;
    }

    private @Nullable Name at(int index) {
        Token word = scan.at(index);
        if (word.is("epsg") || word.is("srid")) {
            return code(index);
        } else if (word.is("datum")) {
            return besideDatum(index);
        }
        int year = scan.at(index + 1).isAny("-_") ? index + 2 : index + 1;
        if (scan.at(year).isInteger() && scan.endsClean(scan.at(year).end()) && !isGridSquare(index, year)) {
            Name name = known(index, year, word.text() + scan.at(year).text());
            if (name != null) {
                return name;
            }
        }
        return scan.endsClean(word.end()) ? known(index, index, word.text()) : null;
    }

    /** In "31U ED 50 12" and "SK 42 56" the letters are a square. */
    private boolean isGridSquare(int index, int year) {
        Token next = scan.at(year + 1);
        return scan.at(index).length() == 2
                && next.isInteger()
                && next.length() == 2
                && !scan.at(year + 2).isGlued()
                && !scan.at(year + 2).isNumber()
                && !scan.at(year + 2).isWord();
    }

    private @Nullable Name known(int first, int last, String key) {
        return SAME.contains(key) || OTHER.contains(key) ? name(first, last, OTHER.contains(key)) : null;
    }

    private @Nullable Name code(int index) {
        int number = scan.skip(index + 1, ":=\"/", 3);
        if (!scan.at(number).isInteger()) {
            return null;
        }
        String code = scan.at(number).text();
        boolean utm = code.length() == 5 && Set.of("326", "327", "258", "269").contains(code.substring(0, 3));
        return name(index, number, !SAME_CODES.contains(code) && !utm);
    }

    private @Nullable Name besideDatum(int index) {
        int after = scan.skip(index + 1, ":=\"", 3);
        after = scan.at(after).is("of") ? after + 1 : after;
        Token next = scan.at(after);
        boolean named = scan.at(index - 1).isWord() && !scan.at(index).startsLine();
        if (named && next.isInteger() && next.length() == 4) {
            return name(index - 1, after, Integer.parseInt(next.text()) < 1983);
        } else if (named && PLACES.contains(scan.at(index - 1).text())) {
            return name(index - 1, index, true);
        } else if (!next.isWord() || next.startsLine() || next.is("datum") || at(after) != null) {
            return null;
        }
        // "Datum" is also German for a date, so an unknown name counts only if it is capitalised and not a month.
        boolean unknown = Character.isUpperCase(scan.text.charAt(next.start()))
                && next.length() > 2
                && next.word() == Word.UNKNOWN
                && !next.is("utm")
                && !next.is("mgrs")
                && !next.is("zone");
        return unknown || PLACES.contains(next.text()) ? name(index, after, true) : null;
    }

    private Name name(int first, int last, boolean foreign) {
        int start = scan.at(first).start();
        int end = scan.at(last).end();
        return new Name(start, end, scan.text.substring(start, end), foreign);
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }
}
