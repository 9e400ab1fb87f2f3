package domset.io;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Numbers names in the order in which they appear. */
final class Names {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  int number(String name) {
    Integer known = numbers.putIfAbsent(name, names.size());
    if (known == null) {
      names.add(name);
    }
    return known == null ? names.size() - 1 : known;
  }

  boolean contains(String name) {
    return numbers.containsKey(name);
  }

  String get(int number) {
    return names.get(number);
  }

  int size() {
    return names.size();
  }

  /** The names alone, so that a graph does not keep the index alive. */
  IntFunction<String> lookup() {
    return names::get;
  }

  /** The labels where given, unless two vertices would then share a name; else the plain names. */
  static IntFunction<String> labelled(
      Map<Integer, String> labels, int count, IntFunction<String> plain, Draft draft) {
    IntFunction<String> names =
        vertex ->
            labels.containsKey(vertex) ? requireNonNull(labels.get(vertex)) : plain.apply(vertex);
    if (!labels.isEmpty() && IntStream.range(0, count).mapToObj(names).distinct().count() < count) {
      draft.warn("some vertices share a label, so all go by their ids");
      return plain;
    }
    return names;
  }
}
