package domset.settings;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;

/**
 * Reads settings as their types. Every complaint is an {@link IllegalArgumentException} that names
 * the key and its origin.
 */
public final class Values {
  /**
   * The longest time there is. Nanoseconds in a long end after 292 years, and sums of them must
   * not.
   */
  public static final Duration CENTURY = Duration.ofDays(36_500);

  private static final Map<String, Double> NANOS_PER_UNIT =
      Map.of("", 1e9, "ns", 1.0, "ms", 1e6, "s", 1e9, "m", 6e10, "h", 3.6e12);

  // The units of the defaults, which are read without loading the HOCON parser.
  private static final Map<String, Integer> BYTES_PER_UNIT = Map.of("MiB", 1 << 20, "GiB", 1 << 30);

  private final Map<String, Value> values;

  Values(Map<String, Value> values) {
    this.values = values;
  }

  public String text(String key) {
    Value value = values.get(key);
    if (value == null || value.isList()) {
      throw complaint(key, "a single value");
    }
    return value.text();
  }

  /** Whether it is this word, in any case. */
  public boolean is(String key, String word) {
    return word(key).equals(word);
  }

  private String word(String key) {
    return text(key).trim().toLowerCase(Locale.ROOT);
  }

  public boolean flag(String key) {
    boolean set = List.of("true", "yes", "on").contains(word(key));
    require(set || List.of("false", "no", "off").contains(word(key)), key, "true or false");
    return set;
  }

  public String choice(String key, List<String> allowed) {
    require(allowed.contains(word(key)), key, "one of " + String.join(", ", allowed));
    return word(key);
  }

  /** A list, or words between commas, which is all that a system property can give. */
  public List<String> choices(String key, List<String> allowed) {
    Value value = values.get(key);
    List<String> words = new ArrayList<>();
    for (StringTokenizer rest = new StringTokenizer(value == null ? "" : value.text(), ", \t\r\n");
        rest.hasMoreTokens(); ) {
      words.add(rest.nextToken().toLowerCase(Locale.ROOT));
    }
    require(
        value != null && allowed.containsAll(words),
        key,
        "a list of " + String.join(", ", allowed));
    return words;
  }

  public long whole(String key, long least, long most) {
    String expected =
        least == Long.MIN_VALUE ? "a whole number" : "a whole number from " + least + " to " + most;
    try {
      long value = Long.parseLong(word(key));
      require(value >= least && value <= most, key, expected);
      return value;
    } catch (NumberFormatException e) {
      throw complaint(key, expected);
    }
  }

  public double fraction(String key) {
    String expected = "a number between 0 and 1";
    try {
      double value = Double.parseDouble(word(key));
      require(value > 0 && value < 1, key, expected);
      return value;
    } catch (NumberFormatException e) {
      throw complaint(key, expected);
    }
  }

  public long bytes(String key) {
    String text = text(key).trim();
    int unit = unitAt(text);
    Integer bytes = BYTES_PER_UNIT.get(text.substring(unit));
    try {
      return bytes != null && !text.startsWith("-")
          ? (long) (Double.parseDouble(text.substring(0, unit)) * bytes)
          : Hocon.bytes(text);
    } catch (IllegalArgumentException e) {
      throw complaint(key, "a size such as 64MiB");
    }
  }

  /**
   * Above zero and at most a {@link #CENTURY}. A bare number is seconds, where HOCON would take
   * milliseconds.
   */
  public Duration duration(String key) {
    String expected = "a positive time such as 60, 500ms, 90s or 5m";
    String text = word(key);
    int unit = unitAt(text);
    Double nanos = NANOS_PER_UNIT.get(text.substring(unit));
    Duration value;
    try {
      value =
          nanos == null
              ? Hocon.duration(text)
              : Duration.ofNanos(Math.round(nanos * Double.parseDouble(text.substring(0, unit))));
    } catch (IllegalArgumentException e) {
      throw complaint(key, expected);
    }
    require(!value.isNegative() && !value.isZero(), key, expected);
    return value.compareTo(CENTURY) < 0 ? value : CENTURY;
  }

  private static int unitAt(String text) {
    int at = text.length();
    while (at > 0 && Character.isLetter(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  public void require(boolean holds, String key, String expected) {
    if (!holds) {
      throw complaint(key, expected);
    }
  }

  private IllegalArgumentException complaint(String key, String expected) {
    String problem = Layers.ROOT + "." + key + " must be " + expected;
    Value value = values.get(key);
    return new IllegalArgumentException(
        value == null
            ? problem
            : value.origin()
                + ": "
                + problem
                + ", not "
                + (value.isList() ? "[" + value.text() + "]" : '"' + value.text() + '"'));
  }
}
