package domset.cli.bench;

import domset.Options;
import domset.cli.result.Csv;
import domset.cli.syntax.Arguments;
import domset.cli.syntax.Command;
import domset.cli.syntax.Option;
import domset.cli.syntax.Syntax;
import domset.cli.terminal.Console;
import domset.cli.terminal.Destination;
import domset.cli.terminal.Exit;
import domset.cli.terminal.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a folder of graphs against a list of configurations, one process at a time. */
public final class BenchCommand implements Command {
  static final List<String> WORKERS =
      List.of("ilp", "bds", "dbs", "msc", "dp", "ls", "regions", "relax");
  static final List<String> BASELINES = List.of("scip", "cp-sat");
  private static final Pattern NO_GRAPH =
      Pattern.compile("(?i)\\..*|readme.*|licen[cs]e.*|expected\\.tsv|.*\\.(md|costs)");

  private static final Option FOLDER = Option.parameter("FOLDER", "The graphs.");
  private static final Option CONFIGS =
      new Option(
          "--configs",
          "NAME",
          "portfolio, a worker, workers joined by +, the baselines scip and cp-sat, or all (default: portfolio).");
  private static final Option TIME_LIMIT =
      new Option("--time-limit", "T", "For each run (default: 60).");
  private static final Option THREADS =
      new Option("--threads", "N", "For each run (default: all).");
  private static final Option ONLY =
      new Option("--only", "REGEX", "Only the files whose name has a match.");
  private static final Option EVERY =
      new Option("--every", "K", "Only every K-th of those, in order of name.");
  private static final Option CSV =
      new Option("--csv", "FILE", "Keep each run there; runs already in it are not repeated.");

  private final Class<?> main;
  private final List<Syntax.Group> passed;

  /**
   * Each run is a process that starts from this class, and gets those of these options that are
   * given.
   */
  public BenchCommand(Class<?> main, List<Syntax.Group> passed) {
    this.main = main;
    this.passed = passed;
  }

  @Override
  public Syntax syntax() {
    return new Syntax(
        "portfolio bench",
        "Times configurations on a folder of graphs, and prints a table.",
        List.of(FOLDER),
        1,
        Stream.concat(
                Stream.of(
                    new Syntax.Group(
                        "Choose the runs", CONFIGS, TIME_LIMIT, THREADS, ONLY, EVERY, CSV)),
                passed.stream())
            .toList());
  }

  @Override
  public int run(Arguments given) throws IOException {
    String timeLimit = given.text(TIME_LIMIT, "60");
    String threads = given.text(THREADS, "all");
    Options.defaults().withSettings(Map.of("time-limit", timeLimit, "threads", threads), "bench");
    List<String> names =
        checkedConfigurations(
            given.all(CONFIGS).isEmpty() ? List.of("portfolio") : given.all(CONFIGS));
    List<Path> graphs = graphs(given);
    BenchLog log = new BenchLog(given.path(CSV));
    List<BenchRow> rows = new ArrayList<>();
    for (Path graph : graphs) {
      for (String name : names) {
        List<String> options = optionsFor(graph, given);
        List<String> key =
            List.of(
                Csv.cell(graph.getFileName().toString()),
                name,
                timeLimit,
                threads,
                String.join(" ", options).replace("--", ""));
        BenchRow row = log.find(key);
        String note = row == null ? "" : " (kept)";
        if (row == null) {
          try {
            row = BenchRun.run(main, graph, key, options);
          } catch (InterruptedException e) {
            return Exit.INTERRUPTED;
          }
          log.add(row);
        }
        rows.add(row);
        Console.say(
            "["
                + rows.size()
                + "/"
                + graphs.size() * names.size()
                + "] "
                + row.graph()
                + " "
                + name
                + ": "
                + row.status()
                + " ["
                + row.costBound().toPlainString()
                + ", "
                + row.cost().toPlainString()
                + "] "
                + Text.seconds(row.seconds())
                + note);
      }
    }
    BenchTable table = new BenchTable(rows);
    Destination.of(null).write(out -> out.write(table.render()));
    table
        .faults()
        .forEach(
            row ->
                Console.say(
                    "error: "
                        + row.configuration()
                        + " on "
                        + row.graph()
                        + (row.failed() ? " failed" : " claims a bound above another run's set")));
    return table.faults().isEmpty() ? Exit.OK : Exit.FAILURE;
  }

  /** A file of the graph's name with the extension {@code costs} gives its costs. */
  private List<String> optionsFor(Path graph, Arguments given) {
    List<String> options = new ArrayList<>();
    passed.stream()
        .flatMap(group -> group.options().stream())
        .filter(option -> given.text(option) != null)
        .forEach(option -> options.add(option.name() + "=" + given.text(option)));
    Path costs =
        graph.resolveSibling(
            graph.getFileName().toString().replaceFirst("(\\.[^.]*)?(\\.(gz|xz|bz2))?$", "")
                + ".costs");
    if (Files.isRegularFile(costs)
        && options.stream().noneMatch(option -> option.startsWith("--cost"))) {
      options.add("--costs=" + costs);
    }
    return options;
  }

  private static List<String> checkedConfigurations(List<String> configurations) {
    List<String> all =
        Stream.of(List.of("portfolio"), WORKERS, BASELINES).flatMap(List::stream).toList();
    List<String> names =
        configurations.stream()
            .flatMap(list -> Stream.of(list.split(",", -1)))
            .flatMap(name -> name.equals("all") ? all.stream() : Stream.of(name))
            .distinct()
            .toList();
    for (String name : names) {
      if (!all.contains(name) && !WORKERS.containsAll(List.of(name.split("\\+", -1)))) {
        throw new IllegalArgumentException(
            "--configs: '" + name + "' is none of " + String.join(", ", all));
      }
    }
    return names;
  }

  private static List<Path> graphs(Arguments given) throws IOException {
    Path folder = Path.of(given.text(FOLDER, "."));
    Path csv = given.path(CSV);
    Pattern only = Pattern.compile(given.text(ONLY, ""));
    int every = given.integer(EVERY, 1);
    if (every < 1 || !Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          every < 1 ? "--every must be at least 1" : folder + ": no such folder");
    }
    Path own = csv == null ? folder : csv.toAbsolutePath().normalize();
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> found =
          files
              .filter(
                  file ->
                      Files.isRegularFile(file) && !file.toAbsolutePath().normalize().equals(own))
              .filter(
                  file ->
                      !NO_GRAPH.matcher(file.getFileName().toString()).matches()
                          && only.matcher(file.getFileName().toString()).find())
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw new IllegalArgumentException(folder + ": no graph file matches");
      }
      return IntStream.range(0, found.size())
          .filter(i -> i % every == 0)
          .mapToObj(found::get)
          .toList();
    }
  }
}
