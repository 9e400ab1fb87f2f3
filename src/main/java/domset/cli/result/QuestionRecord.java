package domset.cli.result;

import domset.graph.Graph;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * What was asked of a graph, as a result records it. Immutable.
 *
 * @param input the name of the graph's file
 * @param terms by option, without its dashes: a text, a number, a truth value, or a map of those
 */
public record QuestionRecord(String input, Map<String, Object> terms) {
  public QuestionRecord {
    terms = Collections.unmodifiableMap(new LinkedHashMap<>(terms));
  }

  /** The term for a list of vertices. It depends on their names alone, and not on their order. */
  public static Map<String, Object> listOf(Graph graph, int[] vertices) {
    return digest(vertices, graph::name);
  }

  /** The same for a number of each vertex. */
  public static Map<String, Object> amountsOf(Graph graph, BigDecimal[] amounts) {
    return digest(
        IntStream.range(0, amounts.length).filter(v -> amounts[v].signum() > 0).toArray(),
        v -> graph.name(v) + " " + amounts[v].stripTrailingZeros());
  }

  private static Map<String, Object> digest(int[] vertices, IntFunction<String> text) {
    long sum = 0;
    for (int vertex : vertices) {
      CRC32 checksum = new CRC32();
      checksum.update(text.apply(vertex).getBytes(StandardCharsets.UTF_8));
      // Mixed, as the checksums of similar names differ in ways that cancel in a sum.
      sum += new SplittableRandom(checksum.getValue()).nextLong();
    }
    return new TreeMap<>(Map.of("count", vertices.length, "checksum", Long.toHexString(sum)));
  }

  /**
   * As in {@code variant total, distance 2, include 3 listed}; what goes without saying is left
   * out.
   */
  public String inWords() {
    List<String> words = new ArrayList<>();
    terms.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> list) {
            words.add(name + " " + list.get("count") + " listed");
          } else if (value instanceof Boolean set) {
            words.addAll(set ? List.of(name) : List.of());
          } else if (!(name.equals("distance") && value.equals(1))) {
            words.add(name + " " + value);
          }
        });
    return String.join(", ", words);
  }

  /** The options in which another question differs. */
  public List<String> differences(QuestionRecord other) {
    return Stream.concat(terms.keySet().stream(), other.terms.keySet().stream())
        .distinct()
        .filter(name -> !Objects.equals(terms.get(name), other.terms.get(name)))
        .map(name -> "--" + name)
        .toList();
  }
}
