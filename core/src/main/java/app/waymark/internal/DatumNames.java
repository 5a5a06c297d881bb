package app.waymark.internal;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of datums, in lower case and without spaces or punctuation. */
public final class DatumNames {
    /** These are within about 2 m of WGS84. */
    public static final Set<String> SAME = words("wgs84 wgs1984 etrs89 etrs1989 etrf89 etrf2000 euref89 nad83 nad1983"
            + " gda94 gda2020 nzgd2000 sirgas2000 jgd2000 jgd2011 cgcs2000 rgf93 sweref99 itrf2000 itrf2008 itrf2014"
            + " itrf2020 twd97 grs80 crs84 wgs etrs sirgas itrf 世界測地系");

    /** These differ from WGS84 by more. */
    public static final Set<String> OTHER = words("nad27 nad1927 ed50 ed1950 ed79 ed87 eur50 european1950 osgb36"
            + " osgb1936 agd66 agd84 amg66 amg84 sad69 psad56 gcj02 bd09 sk42 sk95 ск42 ск95 ск63 ch1903 lv03 lv95 rt90"
            + " nzgd49 nzgd1949 wgs72 wgs66 wgs1972 arc1950 arc1960 indian1960 indian1975 clarke1866 clarke1880"
            + " pulkovo1942 pulkovo42 pulkovo1995 пулково1942 beijing1954 beijing54 xian80 xian1980 hd72 twd67 tm65 tm75"
            + " bd72 roma40 ggrs87 egsa87 ireland1965 international1924 hk80 prs92 vn2000 dhdn dhdn90 kkj ntf hayford"
            + " bessel bessel1841 krassovsky krasovsky jtsk adindan kertau");

    /** The geographic systems of the datums in {@link #SAME}. */
    private static final Set<String> SAME_CODES =
            words("4326 4979 4258 4937 4269 4283 7844 4167 4674 4171 4612 6668 4617 4619 6318 4490");

    private DatumNames() {}

    /** Tells whether an EPSG code is a geographic or UTM system on one of the datums in {@link #SAME}. */
    public static boolean isSameCode(String code) {
        return SAME_CODES.contains(code) || Patterns.matches(code, "(326|327|258|269)[0-9]{2}");
    }

    /** Tells whether a text that is meant as a datum names anything but WGS84 or its near equals. */
    public static boolean isForeign(String text) {
        String name = Patterns.replaceAll(text.toLowerCase(Locale.ROOT), "[^\\p{L}0-9]", "");
        if (foreignIn(name) != null) {
            return true;
        }
        for (String same : SAME) {
            if (name.contains(same)) {
                return false;
            }
        }
        return !isSameCode(Patterns.replaceFirst(name, "^.*epsg", ""))
                && !Patterns.matches(
                        name, "(worldgeodeticsystem|northamericandatum)(of)?(19)?8[34]|not(recorded|given|known).*");
    }

    /** Returns the first datum of {@link #OTHER} that has a year in its name and is part of a text, in upper case. */
    public static @Nullable String foreignIn(String text) {
        for (String other : OTHER) {
            if (Character.isDigit(other.charAt(other.length() - 1)) && text.contains(other)) {
                return other.toUpperCase(Locale.ROOT);
            }
        }
        return null;
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }
}
