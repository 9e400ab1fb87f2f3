package domset.io.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Numbers names in the order in which they appear. */
public final class Names {
  /**
   * Open addressing. A slot holds a name's hash above its number plus one, so a miss reads no name.
   */
  private long[] slots = new long[16];

  /** Names whose hash an earlier one has. A map keeps a file of such names from being quadratic. */
  private final Map<String, Integer> collided = new HashMap<>();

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
    int at = slotOf(name.hashCode());
    int known = find(name, at);
    if (known >= 0) {
      return known;
    }
    names.add(name);
    if (slots[at] != 0) {
      collided.put(name, names.size() - 1);
    } else {
      slots[at] = (long) name.hashCode() << 32 | names.size();
      if (2L * names.size() > slots.length) {
        grow();
      }
    }
    return names.size() - 1;
  }

  private int slotOf(int hash) {
    int at = (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    while (slots[at] != 0 && (int) (slots[at] >> 32) != hash) {
      at = (at + 1) & (slots.length - 1);
    }
    return at;
  }

  private int find(String name, int at) {
    int first = (int) slots[at] - 1;
    return first < 0 || names.get(first).equals(name) ? first : collided.getOrDefault(name, -1);
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long slot : old) {
      if (slot != 0) {
        slots[slotOf((int) (slot >> 32))] = slot;
      }
    }
  }

  public boolean contains(String name) {
    return find(name, slotOf(name.hashCode())) >= 0;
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
