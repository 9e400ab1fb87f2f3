package domset.io.input;

import static java.util.Objects.requireNonNull;

import domset.graph.Amounts;
import domset.graph.Graph;
import domset.graph.UnfitAmount;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.NumberColumn;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A number for each vertex as a file gives them, each with its line. */
public final class VertexAmounts {
  private final Lines lines;
  private final String what;
  private final String heading;
  private final NumberColumn numbers;
  private @Nullable BigDecimal[] values = new BigDecimal[16];
  private long[] lineOf = new long[16];

  /** {@code what} names one in a message, and the heading is that of their column. */
  public VertexAmounts(Lines lines, String what, String heading) {
    this.heading = heading;
    this.lines = lines;
    this.what = what;
    numbers = new NumberColumn(lines);
  }

  public String heading() {
    return heading;
  }

  /** What reads them. */
  public NumberColumn numbers() {
    return numbers;
  }

  /** The line that gave a vertex its number, or zero. */
  public long lineOf(int vertex) {
    return vertex < values.length && values[vertex] != null ? lineOf[vertex] : 0;
  }

  /** Takes a vertex's number, and returns the one that it had. A blank gives it none. */
  public @Nullable BigDecimal put(int vertex, @Nullable String text, long line)
      throws InputException {
    if (vertex >= values.length) {
      values = Arrays.copyOf(values, Math.max(vertex + 1, 2 * values.length));
      lineOf = Arrays.copyOf(lineOf, values.length);
    }
    BigDecimal before = values[vertex];
    lineOf[vertex] = line;
    if (text != null && !text.isEmpty()) {
      try {
        values[vertex] = new BigDecimal(numbers.read(text, what, line));
      } catch (NumberFormatException e) {
        throw lines.error(
            line, "the " + what + " " + Lines.quote(text) + " has more digits than fit");
      }
    }
    return before;
  }

  /** The same where a vertex may be named again, with the same number. */
  public void repeat(int vertex, @Nullable String text, long line) throws InputException {
    long first = lineOf(vertex);
    BigDecimal before = put(vertex, text, line);
    if (before != null && before.compareTo(requireNonNull(values[vertex])) != 0) {
      throw lines.error(line, "this " + what + " differs from the one on line " + first);
    }
  }

  /** For a graph whose vertex v is {@code order[v]} here. */
  void reorder(int[] order) {
    @Nullable BigDecimal[] old = values;
    long[] oldLines = lineOf;
    values = new BigDecimal[order.length + 1];
    lineOf = new long[values.length];
    for (int v = 0; v < order.length; v++) {
      if (order[v] < old.length) {
        values[v] = old[order[v]];
        lineOf[v] = oldLines[order[v]];
      }
    }
  }

  /**
   * The numbers of all vertices, checked, and rounded if they must be. Those that need none get
   * zero.
   *
   * @param otherwise for a vertex that has none; null makes that an error, with this remedy
   */
  public BigDecimal[] complete(
      Graph graph,
      IntPredicate needed,
      @Nullable BigDecimal otherwise,
      String remedy,
      Consumer<String> warnings)
      throws InputException {
    BigDecimal[] all = new BigDecimal[graph.vertexCount()];
    for (int v = 0; v < all.length; v++) {
      BigDecimal value = !needed.test(v) ? BigDecimal.ZERO : lineOf(v) > 0 ? values[v] : otherwise;
      if (value == null) {
        throw lines.error(
            v < lineOf.length ? lineOf[v] : 0,
            Lines.quote(graph.name(v)) + " has no " + what + remedy);
      }
      all[v] = value;
    }
    numbers.doubt().ifPresent(warnings);
    try {
      BigDecimal[] rounded = Amounts.round(all, what, warnings);
      Amounts.of(rounded, what);
      return rounded;
    } catch (UnfitAmount e) {
      throw lines.error(lineOf(e.vertex), String.valueOf(e.getMessage()));
    }
  }
}
