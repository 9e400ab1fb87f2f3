package domset.io.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Numbers names in the order in which they appear. */
public final class Names {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /** A letter and its accent may be written as one character or two, and look the same. */
  public static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  public int number(String name) {
    Integer known = numbers.putIfAbsent(name, names.size());
    if (known == null) {
      names.add(name);
    }
    return known == null ? names.size() - 1 : known;
  }

  public boolean contains(String name) {
    return numbers.containsKey(name);
  }

  public String get(int number) {
    return names.get(number);
  }

  public int size() {
    return names.size();
  }

  /** The names alone, so that a graph does not keep the index alive. */
  public IntFunction<String> lookup() {
    return names::get;
  }
}
