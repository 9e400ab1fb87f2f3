package domset.cli.bench;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Sums up a benchmark, as a Markdown table with a row per configuration. */
final class BenchTable {
  private static final String PORTFOLIO = "portfolio";
  private static final double QUICK_SECONDS = 5;

  private final Map<String, List<BenchRow>> byGraph;
  private final Map<String, List<BenchRow>> byConfiguration;

  BenchTable(List<BenchRow> rows) {
    byGraph =
        rows.stream()
            .collect(
                Collectors.groupingBy(BenchRow::graph, LinkedHashMap::new, Collectors.toList()));
    byConfiguration =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    BenchRow::configuration, LinkedHashMap::new, Collectors.toList()));
  }

  String render() {
    StringBuilder table = new StringBuilder();
    boolean costs =
        byGraph.values().stream()
            .flatMap(List::stream)
            .anyMatch(row -> row.cost().compareTo(BigDecimal.valueOf(row.size())) != 0);
    table.append(
        "| configuration | proved | within 5 s | best "
            + (costs ? "cost" : "size")
            + " |   total s |     mean s | mean search s |\n");
    table.append(
        "| ------------- | -----: | ---------: | --------: | --------: | ---------: | ------------: |\n");
    byConfiguration.forEach(
        (name, rows) ->
            table.append(
                String.format(
                    Locale.ROOT,
                    "| %-13s | %6d | %10d | %9d | %9.1f | %10.2f | %13.3f |\n",
                    name,
                    rows.stream().filter(BenchRow::proved).count(),
                    rows.stream()
                        .filter(row -> row.proved() && row.seconds() <= QUICK_SECONDS)
                        .count(),
                    rows.stream()
                        .filter(row -> !row.failed() && row.cost().compareTo(leastCost(row)) == 0)
                        .count(),
                    rows.stream().mapToDouble(BenchRow::seconds).sum(),
                    geometricMean(rows.stream().mapToDouble(BenchRow::seconds).toArray()),
                    geometricMean(rows.stream().mapToDouble(BenchRow::searchSeconds).toArray()))));
    table
        .append("\n")
        .append(byGraph.size())
        .append(
            " graphs. Means are geometric; a run that was cut off counts with the time that it took.\n");
    List<Boolean> kept =
        byGraph.values().stream().flatMap(rows -> keptPace(rows).stream()).toList();
    if (!kept.isEmpty()) {
      table
          .append("The portfolio took at most 1.5 times its best single worker, plus a second, on ")
          .append(Collections.frequency(kept, true))
          .append(" of the ")
          .append(kept.size())
          .append(" graphs that one proved.\n");
    }
    return table.toString();
  }

  private static Optional<Boolean> keptPace(List<BenchRow> rows) {
    OptionalDouble best =
        rows.stream()
            .filter(row -> row.proved() && BenchCommand.WORKERS.contains(row.configuration()))
            .mapToDouble(BenchRow::seconds)
            .min();
    return rows.stream()
        .filter(row -> best.isPresent() && row.configuration().equals(PORTFOLIO))
        .findFirst()
        .map(row -> row.proved() && row.seconds() <= 1.5 * best.orElseThrow() + 1);
  }

  private static double geometricMean(double[] values) {
    return Math.exp(
        Arrays.stream(values).map(value -> Math.log(Math.max(1e-3, value))).average().orElse(0));
  }

  /** Of all runs on the same graph. */
  private BigDecimal leastCost(BenchRow run) {
    return requireNonNull(byGraph.get(run.graph())).stream()
        .filter(row -> !row.failed())
        .map(BenchRow::cost)
        .reduce(run.cost(), BigDecimal::min);
  }

  /** The runs that failed, or whose lower bound another run's set disproves. */
  List<BenchRow> faults() {
    return byGraph.values().stream()
        .flatMap(List::stream)
        .filter(row -> row.failed() || row.costBound().compareTo(leastCost(row)) > 0)
        .toList();
  }
}
