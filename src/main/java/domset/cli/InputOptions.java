package domset.cli;

import domset.Problem;
import domset.Variant;
import domset.cli.result.Question;
import domset.cli.syntax.Arguments;
import domset.cli.syntax.Option;
import domset.cli.terminal.Console;
import domset.cli.terminal.Text;
import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Reach;
import domset.io.Costs;
import domset.io.Formats;
import domset.io.ListFile;
import domset.io.NameList;
import domset.io.draft.Loaded;
import domset.io.draft.ReadOptions;
import domset.io.draft.Selection;
import domset.io.text.InputException;
import domset.io.text.Numbers;
import domset.util.Cores;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options that say how to read a graph and what to ask of it; solving and verifying share them.
 */
final class InputOptions {
  private static final Option FORMAT =
      new Option(
          "--format",
          "NAME",
          "One of " + String.join(", ", Formats.labels()) + " (default: by content).");
  private static final Option ENCODING =
      new Option("--encoding", "NAME", "Such as windows-1251 (default: by content).");
  private static final Option HEADER =
      Option.flag("--header", "A table's first row names its columns (default: by content).");
  private static final Option NO_HEADER =
      Option.flag("--no-header", "A table's first row is data.");
  private static final Option ALLOW_TRUNCATED =
      Option.flag(
          "--allow-truncated", "Read a file that has far fewer edges than its header claims.");
  private static final Option SHEET =
      new Option(
          "--sheet", "NAME", "The sheet of a workbook, by name or number (default: the first).");
  private static final Option COLUMNS =
      new Option("--columns", "A,B[,VALUE]", "A table's columns, by name or by number from 1.");
  private static final Option RADIUS =
      new Option(
          "--radius",
          "R",
          "A chosen vertex covers all within this length; on the globe as in 500m, 2km or 3mi.");
  private static final Option SIDES =
      Option.flag(
          "--sites-to-customers",
          "Each row pairs a site with a customer, or a matrix has a row per site.");
  private static final Option MIN_SCORE =
      new Option("--min-score", "S", "Keep only the edges of at least this value.");
  private static final Option COSTS =
      new Option("--costs", "FILE", "Ask for the cheapest set; a name and a cost a row.");
  private static final Option COST_ATTRIBUTE =
      new Option(
          "--cost-attribute", "NAME", "Take the costs from this attribute or column of the input.");
  private static final Option DEFAULT_COST =
      new Option("--default-cost", "C", "For the vertices that have no cost.");
  private static final Option VARIANT =
      new Option("--variant", "NAME", "plain, total, global or global-total (default: plain).");
  private static final Option DISTANCE =
      new Option("--distance", "R", "A chosen vertex reaches everything within R steps.");
  private static final Option DIRECTED =
      Option.flag("--directed", "An arc u -> v lets u dominate v, and not the reverse.");
  private static final Option INCLUDE =
      new Option("--include", "FILE", "Vertices that must be chosen, one name a line.");
  private static final Option EXCLUDE =
      new Option("--exclude", "FILE", "Vertices that may not be chosen.");
  private static final Option TARGETS =
      new Option("--targets", "FILE", "The only vertices that need dominating.");
  static final List<Option> ALL =
      List.of(
          FORMAT,
          ENCODING,
          HEADER,
          NO_HEADER,
          ALLOW_TRUNCATED,
          SHEET,
          COLUMNS,
          RADIUS,
          SIDES,
          MIN_SCORE,
          COSTS,
          COST_ATTRIBUTE,
          DEFAULT_COST,
          VARIANT,
          DISTANCE,
          DIRECTED,
          INCLUDE,
          EXCLUDE,
          TARGETS);

  private final Arguments given;

  // Each list is read once, as it may be a pipe and there may be many graphs.
  private final Map<Path, ListFile> lists = new HashMap<>();

  InputOptions(Arguments given) {
    this.given = given;
  }

  /** Also checks the other options, before any time is spent on the graph. */
  ReadOptions reading(int threads) {
    variant();
    given.integer(DISTANCE, 1);
    if (given.text(COSTS) != null && given.text(COST_ATTRIBUTE) != null) {
      throw new IllegalArgumentException("give --costs or --cost-attribute, not both");
    }
    if (amount(DEFAULT_COST) != null
        && given.text(COSTS) == null
        && given.text(COST_ATTRIBUTE) == null) {
      throw new IllegalArgumentException("--default-cost needs --costs or --cost-attribute");
    }
    String format = given.text(FORMAT);
    String columns = given.text(COLUMNS);
    return new ReadOptions(
        format == null ? null : Formats.named(format),
        charset(),
        given.choice(HEADER, NO_HEADER),
        given.flag(DIRECTED),
        given.flag(ALLOW_TRUNCATED),
        new Cores(threads),
        new Selection(
            given.text(SHEET),
            columns == null ? List.of() : List.of(columns.split(",", -1)),
            given.text(COST_ATTRIBUTE)),
        reach());
  }

  private @Nullable BigDecimal amount(Option option) {
    String text = given.text(option);
    if (text != null
        && !text.matches("(\\d{1,19}\\.?\\d{0,18}|\\.\\d{1,18})([eE][-+]?\\d{1,2})?")) {
      throw new IllegalArgumentException(
          option.name() + " must be a number, zero or more, not '" + text + "'");
    }
    return text == null ? null : new BigDecimal(text);
  }

  private Reach reach() {
    String radius = given.text(RADIUS);
    String score = given.text(MIN_SCORE);
    if (score != null && !Numbers.isNumber(score)) {
      throw new IllegalArgumentException("--min-score must be a number, not '" + score + "'");
    }
    Reach reach = given.flag(SIDES) ? Reach.EDGES.withSides() : Reach.EDGES;
    reach = radius == null ? reach : reach.withRadius(radius);
    return score == null ? reach : reach.withMinScore(Numbers.valueOf(score));
  }

  private @Nullable Charset charset() {
    String encoding = given.text(ENCODING);
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--encoding: '" + encoding + "' is unknown", e);
    }
  }

  private Variant variant() {
    String variant = given.text(VARIANT, "plain");
    try {
      return Variant.valueOf(variant.toUpperCase(Locale.ROOT).replace('-', '_'));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--variant must be plain, total, global or global-total, not '" + variant + "'", e);
    }
  }

  static InputStream open(String file) throws IOException {
    if (file.equals("-")) {
      return System.in;
    }
    if (Files.isDirectory(Path.of(file))) {
      throw new InputException(file, 0, "this is a folder; the bench command takes those");
    }
    return Files.newInputStream(Path.of(file));
  }

  static String nameOf(String file) {
    return file.equals("-") ? "standard input" : file;
  }

  /** The line that says how a file was read. */
  static String describe(String file, Loaded loaded) {
    Graph graph = loaded.graph();
    Attributes attributes = Attributes.of(graph);
    StringBuilder line =
        new StringBuilder("read " + nameOf(file) + " as " + loaded.format().label() + ": ");
    if (attributes.isSetCover()) {
      return line
          + ""
          + attributes.sites()
          + " sets, "
          + (graph.vertexCount() - attributes.sites())
          + " elements";
    }
    line.append(
        attributes.hasSides()
            ? attributes.sites()
                + " sites, "
                + (graph.vertexCount() - attributes.sites())
                + " customers, "
            : graph.vertexCount() + " vertices, ");
    line.append(graph.edgeCount())
        .append(
            attributes.hasRadius()
                ? " pairs within the radius"
                : attributes.hasSides() ? " pairs" : graph.isDirected() ? " arcs" : " edges");
    if (!loaded.parts().isEmpty()) {
      line.append(" (").append(String.join(", ", loaded.parts())).append(')');
    }
    return line.toString();
  }

  /** What these options ask of one graph: for the solver, and for the record. */
  record Asked(Problem problem, Question question) {}

  Asked ask(String file, Loaded loaded) throws IOException {
    Graph graph = loaded.graph();
    int distance = given.integer(DISTANCE, 1);
    Path include = given.path(INCLUDE);
    Path exclude = given.path(EXCLUDE);
    Path targets = given.path(TARGETS);
    Problem problem = Problem.of(graph).withVariant(variant()).withDistance(distance);
    Map<String, Object> terms = new LinkedHashMap<>();
    terms.put("variant", variant().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    terms.put("distance", distance);
    terms.put("directed", given.flag(DIRECTED));
    for (Option option : List.of(SHEET, COLUMNS, RADIUS, MIN_SCORE)) {
      if (given.text(option) != null) {
        terms.put(option.name().substring(2), given.text(option, ""));
      }
    }
    if (given.flag(SIDES)) {
      terms.put("sites-to-customers", true);
    }
    Path table = given.path(COSTS);
    BigDecimal[] costs =
        Costs.of(
            loaded,
            table == null ? null : cached(table),
            amount(DEFAULT_COST),
            warning -> Console.say("warning: " + warning));
    if (costs != null) {
      problem = problem.withCosts(costs);
      terms.put("costs", Question.amountsOf(graph, costs));
    }
    if (include != null || exclude != null || targets != null) {
      NameList names = new NameList(graph, Text::printable);
      if (include != null) {
        problem = problem.withIncluded(listed("include", vertices(include, names), graph, terms));
      }
      if (exclude != null) {
        problem = problem.withExcluded(listed("exclude", vertices(exclude, names), graph, terms));
      }
      if (targets != null) {
        problem =
            problem.withTargets(
                listed(
                    "targets",
                    vertices(targets, NameList.ofTargets(graph, Text::printable)),
                    graph,
                    terms));
      }
    }
    return new Asked(problem, new Question(nameOf(file), terms));
  }

  private static int[] listed(
      String option, int[] vertices, Graph graph, Map<String, Object> terms) {
    terms.put(option, Question.listOf(graph, vertices));
    return vertices;
  }

  private int[] vertices(Path file, NameList names) throws IOException {
    return names.resolve(cached(file));
  }

  private ListFile cached(Path file) throws IOException {
    ListFile list = lists.get(file);
    if (list == null) {
      list = list(file.toString());
      lists.put(file, list);
    }
    return list;
  }

  ListFile list(String file) throws IOException {
    try (InputStream in = open(file)) {
      return new ListFile(in, nameOf(file), charset());
    }
  }
}
