package domset.cli.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/**
 * One run of one configuration on one graph.
 *
 * @param status optimal, feasible or error
 * @param cost without costs, the size
 * @param options those that shape the question, without their dashes
 * @param seconds the whole process
 * @param searchSeconds presolve and race, without start-up and reading
 * @param foundSeconds when the final size was first reached, from the start of the process
 */
record BenchRow(
    String graph,
    String configuration,
    String timeLimit,
    String threads,
    String status,
    int size,
    int lowerBound,
    double seconds,
    double searchSeconds,
    double foundSeconds,
    String foundBy,
    String boundBy,
    BigDecimal cost,
    BigDecimal costBound,
    String options) {
  static final List<String> COLUMNS =
      List.of(
          "graph",
          "configuration",
          "time_limit",
          "threads",
          "status",
          "size",
          "lower_bound",
          "seconds",
          "search_seconds",
          "found_seconds",
          "found_by",
          "bound_by",
          "cost",
          "cost_bound",
          "options");

  /** How many of those release 1.0.0 wrote. */
  static final int FIRST_COLUMNS = 12;

  static BenchRow parse(List<String> cells) {
    boolean old = cells.size() == FIRST_COLUMNS;
    return new BenchRow(
        cells.get(0),
        cells.get(1),
        cells.get(2),
        cells.get(3),
        cells.get(4),
        Integer.parseInt(cells.get(5)),
        Integer.parseInt(cells.get(6)),
        Double.parseDouble(cells.get(7)),
        Double.parseDouble(cells.get(8)),
        Double.parseDouble(cells.get(9)),
        cells.get(10),
        cells.get(11),
        new BigDecimal(cells.get(old ? 5 : 12)),
        new BigDecimal(cells.get(old ? 6 : 13)),
        old ? "" : cells.get(14));
  }

  List<String> cells() {
    return List.of(
        graph,
        configuration,
        timeLimit,
        threads,
        status,
        String.valueOf(size),
        String.valueOf(lowerBound),
        decimal(seconds),
        decimal(searchSeconds),
        decimal(foundSeconds),
        foundBy,
        boundBy,
        cost.toPlainString(),
        costBound.toPlainString(),
        options);
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }

  /** What makes two rows the same run. */
  List<String> key() {
    return List.of(graph, configuration, timeLimit, threads, options);
  }

  boolean proved() {
    return status.equals("optimal");
  }

  boolean failed() {
    return status.equals("error");
  }
}
