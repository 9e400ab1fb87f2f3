package domset.io.text;

import java.util.List;

/** The usual names of columns and attributes, as {@link #keyword} gives them. */
public final class Headings {
  // In each list, the surest come first.
  private static final List<String> LENGTHS =
      List.of(
          "distance",
          "dist",
          "length",
          "len",
          "km",
          "kilometers",
          "kilometres",
          "meters",
          "metres",
          "miles",
          "traveltime",
          "time",
          "minutes",
          "duration",
          "weight",
          "value",
          "cost");
  private static final List<String> SCORES =
      List.of(
          "combinedscore",
          "score",
          "confidence",
          "confidencescore",
          "probability",
          "weight",
          "value");
  private static final List<String> UNITS =
      List.of("m", "km", "mi", "miles", "meters", "metres", "s", "min", "minutes");

  public static final List<String> LONGITUDES =
      List.of(
          "longitude",
          "lon",
          "long",
          "lng",
          "decimallongitude",
          "longitudedeg",
          "londeg",
          "stoplon",
          "intptlong",
          "intptlon");
  public static final List<String> LATITUDES =
      List.of("latitude", "lat", "decimallatitude", "latitudedeg", "latdeg", "stoplat", "intptlat");
  public static final List<String> XS =
      List.of("x", "xcoord", "xcoordinate", "coordx", "posx", "pointx", "easting", "xm", "xkm");
  public static final List<String> YS =
      List.of("y", "ycoord", "ycoordinate", "coordy", "posy", "pointy", "northing", "ym", "ykm");

  /** What names a point. */
  public static final List<String> NAMES = List.of("name", "id", "label", "title", "code");

  private Headings() {}

  /** A text in lower case, letters and digits only. */
  public static String keyword(String text) {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        word.append(Character.toLowerCase(text.charAt(i)));
      }
    }
    return word.toString();
  }

  /** Where the surest of these names stands among the keywords, or -1. */
  public static int find(List<String> names, List<String> keywords) {
    for (String name : names) {
      if (keywords.contains(name)) {
        return keywords.indexOf(name);
      }
    }
    return -1;
  }

  /** How surely a keyword names a length, or else a score: from 0, the surest; or -1. */
  static int rank(boolean length, String keyword) {
    List<String> names = length ? LENGTHS : SCORES;
    for (int i = 0; i < names.size(); i++) {
      String rest =
          keyword.startsWith(names.get(i)) ? keyword.substring(names.get(i).length()) : null;
      if (rest != null && (rest.isEmpty() || UNITS.contains(rest))) {
        return rest.isEmpty() ? 2 * i : 2 * i + 1;
      }
    }
    return -1;
  }

  public static boolean isValue(String keyword) {
    return rank(true, keyword) >= 0 || rank(false, keyword) >= 0;
  }
}
