package domset.io;

import domset.graph.Attributes;
import domset.graph.Graph;
import domset.io.input.Loaded;
import domset.io.input.VertexAmounts;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The costs of a graph's vertices, from a table of their own or else from the graph's file; and
 * their values.
 */
public final class Costs {
  private static final List<String> HEADINGS =
      List.of("cost", "costs", "price", "fixedcost", "weight");

  private static final List<String> VALUE_HEADINGS =
      List.of("value", "values", "demand", "population", "pop", "weight");

  private Costs() {}

  /** Null if there are none. {@code otherwise} is for the vertices that have none. */
  public static BigDecimal @Nullable [] of(
      Loaded loaded,
      @Nullable ListFile table,
      @Nullable BigDecimal otherwise,
      Consumer<String> said)
      throws IOException {
    Consumer<String> warnings =
        table == null ? said : warning -> said.accept(table.name() + ": " + warning);
    Graph graph = loaded.graph();
    VertexAmounts costs =
        table == null
            ? loaded.costs()
            : AmountTable.read(table, new NameList(graph, name -> name), HEADINGS, warnings);
    if (costs == null) {
      return null;
    }

    return costs.complete(
        graph,
        Attributes.of(graph)::isSite,
        otherwise,
        "; --default-cost fills in the missing",
        warnings);
  }

  /** What each target is worth, and the heading of that column. */
  public record Values(BigDecimal[] amounts, String name) {}

  public static Values values(
      Graph graph, IntPredicate isTarget, ListFile table, Consumer<String> said)
      throws IOException {
    Consumer<String> warnings = warning -> said.accept(table.name() + ": " + warning);
    VertexAmounts values =
        AmountTable.read(table, NameList.ofTargets(graph, name -> name), VALUE_HEADINGS, warnings);

    return new Values(
        values.complete(graph, isTarget, null, "; give it 0 if it does not matter", warnings),
        values.heading());
  }
}
