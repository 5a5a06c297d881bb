package app.waymark.table;

import app.waymark.internal.Patterns;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a column's name says that it holds.
 *
 * @param rest its other words, which tell one pair of columns from another
 */
record Heading(Kind kind, Part part, List<String> rest, List<String> words) {
    enum Kind {
        LATITUDE,
        LONGITUDE,
        /** An easting, or x. */
        EAST,
        NORTH,
        ZONE,
        BAND,
        DATUM,
        POSITION,
        OTHER
    }

    /** The part of an angle that has a column of its own. */
    enum Part {
        WHOLE,
        DEGREES,
        MINUTES,
        SECONDS,
        HEMISPHERE
    }

    private static final Set<String> LATITUDE = set(
            "lat breite breitengrad breedte breedtegraad breddegrad breddgrad bredde leveysaste szerokosc sirka enlem широта 緯度 纬度 위도 lintang");
    private static final Set<String> LONGITUDE = set(
            "lon long lng lange laenge langengrad laengengrad lengte lengtegraad lengdegrad længdegrad langdgrad lengde pituusaste długosc delka boylam долгота довгота 経度 经度 經度 경도 bujur");
    private static final Set<String> EAST =
            set("x e east easting eastings este est ost ostwert rechtswert rechts utmx utme xutm xcoord");
    private static final Set<String> NORTH =
            set("y n north northing northings norte nord nordwert hochwert hoch utmy utmn yutm ycoord");
    private static final Set<String> ZONE = set("zone zona huso fuso fuseau sone utmzone");
    private static final Set<String> POSITION = set(
            "coordinates coordinate coords coord position pos location loc gps mgrs usng utm grid gridref ngr osgb geometry geom wkt latlon latlong latlng lonlat geohash pluscode plus maidenhead locator geo point koordinaten koordinater coordenadas coordonnees coordinaten posicion координаты dms ddm");
    private static final Set<String> DEGREES = set("d deg degs degree degrees grad grados graus degres gradi graden");
    private static final Set<String> MINUTES = set("m min mins minute minutes minuten minutos minuti");
    private static final Set<String> SECONDS =
            set("s sec secs second seconds sek sekunden segundos seg secondes secondi");
    private static final Set<String> HEMISPHERE = set("h hem hemi hemisphere hemisferio dir direction ref ns ew sign");
    private static final Set<String> NOT_A_COORDINATE =
            set("error err uncertainty accuracy precision sd sigma std delta offset pixel px");

    static Heading of(String name) {
        List<String> words = words(name);
        List<String> rest = new ArrayList<>();
        Kind kind = Kind.OTHER;
        Part part = Part.WHOLE;
        for (String word : words) {
            Kind axis = axis(word);
            if (axis != Kind.OTHER) {
                kind = kind == Kind.OTHER || kind == axis ? axis : Kind.POSITION;
                String attached = LATITUDE.contains(word) || LONGITUDE.contains(word)
                        ? ""
                        : Patterns.replaceFirst(word, "l(at|ong?|ng)(itud(ine|e|o)?)?", "");
                part = part(attached) != Part.WHOLE ? part(attached) : part;
                rest.addAll(attached.isEmpty() || part(attached) != Part.WHOLE ? List.of() : List.of(attached));
            } else if (part(word) != Part.WHOLE) {
                // In "Lat deg S" the s is south.
                part = word.equals("s") && part != Part.WHOLE ? part : part(word);
            } else {
                rest.add(word);
            }
        }
        if (words.size() > 7 || words.stream().anyMatch(NOT_A_COORDINATE::contains)) {
            return new Heading(Kind.OTHER, Part.WHOLE, rest, words);
        } else if (kind == Kind.OTHER) {
            kind = withoutAxis(words, rest);
            rest.removeIf(word -> EAST.contains(word) || NORTH.contains(word));
        }
        return new Heading(kind, part, rest, words);
    }

    /** Tells whether some names include those of both coordinates. */
    static boolean namesPair(List<String> names) {
        List<Kind> kinds = names.stream().map(name -> of(name).kind).toList();
        return kinds.containsAll(List.of(Kind.LATITUDE, Kind.LONGITUDE))
                || kinds.containsAll(List.of(Kind.EAST, Kind.NORTH));
    }

    private static Kind axis(String word) {
        if (Patterns.matches(word, "lat(itude)?(lon|lng|long|longitude)|(lon|lng|long)lat")) {
            return Kind.POSITION;
        } else if (LATITUDE.contains(word)
                || word.contains("latitud")
                || Patterns.matches(word, "(dec|gps|geo|start|end|[a-z])lat|lat(d|m|s|dd|deg|min|sec|dec|dms|hem)")) {
            return Kind.LATITUDE;
        }
        boolean longitude = LONGITUDE.contains(word)
                || Patterns.matches(
                        word,
                        ".*longt?itud(?!inal).*|(dec|gps|geo|start|end|[a-z])(long?|lng)|(long?|lng)(d|m|s|dd|deg|min|sec|dec|dms|hem)");
        return longitude ? Kind.LONGITUDE : Kind.OTHER;
    }

    private static Kind withoutAxis(List<String> words, List<String> rest) {
        if (words.contains("datum")
                || words.contains("geodeticdatum")
                || words.contains("crs")
                || words.contains("srs")
                || words.equals(List.of("epsg"))) {
            return words.stream().anyMatch(word -> Patterns.matches(word, "vertical|height|elevation"))
                    ? Kind.OTHER
                    : Kind.DATUM;
        }
        // In "Easting (zone 32 N)" the first word decides.
        for (String word : rest) {
            if (EAST.contains(word) || NORTH.contains(word)) {
                boolean twoSided = words.containsAll(List.of("n", "s")) || words.containsAll(List.of("e", "w"));
                return twoSided ? Kind.OTHER : EAST.contains(word) ? Kind.EAST : Kind.NORTH;
            } else if (ZONE.contains(word)) {
                return words.contains("time") ? Kind.OTHER : words.contains("letter") ? Kind.BAND : Kind.ZONE;
            }
        }
        if (words.contains("band") || words.contains("banda")) {
            return Kind.BAND;
        }
        return words.stream().anyMatch(POSITION::contains) ? Kind.POSITION : Kind.OTHER;
    }

    private static Part part(String word) {
        return DEGREES.contains(word)
                ? Part.DEGREES
                : MINUTES.contains(word)
                        ? Part.MINUTES
                        : SECONDS.contains(word)
                                ? Part.SECONDS
                                : HEMISPHERE.contains(word) ? Part.HEMISPHERE : Part.WHOLE;
    }

    /** Cuts a name at punctuation, digits and capitals, and drops case and accents. */
    static List<String> words(String name) {
        String decomposed = Normalizer.normalize(name.substring(0, Math.min(120, name.length())), Normalizer.Form.NFD);
        String bare =
                Normalizer.normalize(Patterns.replaceAll(decomposed, "[\u0300-\u036f]", ""), Normalizer.Form.NFKC);
        String parted = Patterns.replaceAll(
                bare,
                "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})",
                " ");
        String spaced = Patterns.replaceAll(parted, "[^\\p{L}\\d]+", " ");
        return spaced.isBlank()
                ? List.of()
                : List.of(spaced.strip().toLowerCase(Locale.ROOT).split(" ", -1));
    }

    private static Set<String> set(String words) {
        return Set.of(words.split(" ", -1));
    }
}
