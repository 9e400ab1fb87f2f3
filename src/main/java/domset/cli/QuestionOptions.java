package domset.cli;

import domset.Problem;
import domset.Variant;
import domset.cli.result.Asked;
import domset.cli.result.HowRead;
import domset.cli.result.QuestionRecord;
import domset.cli.syntax.Arguments;
import domset.cli.syntax.Option;
import domset.cli.syntax.Syntax;
import domset.cli.terminal.Console;
import domset.cli.terminal.Text;
import domset.graph.Attributes;
import domset.graph.Combinations;
import domset.graph.Domination;
import domset.graph.Graph;
import domset.io.Costs;
import domset.io.ListFile;
import domset.io.NameList;
import domset.io.input.Loaded;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options that say what to ask of a graph; solving and verifying share them. */
final class QuestionOptions {
  private static final Option COSTS =
      new Option("--costs", "FILE", "Ask for the cheapest set; a name and a cost a row.");
  static final Option COST_ATTRIBUTE =
      new Option(
          "--cost-attribute", "NAME", "Take the costs from this attribute or column of the input.");
  private static final Option DEFAULT_COST =
      new Option("--default-cost", "C", "For the vertices that have no cost.");
  private static final Option VARIANT =
      new Option("--variant", "NAME", "plain, total, global or global-total (default: plain).");
  private static final Option DISTANCE =
      new Option("--distance", "R", "A chosen vertex reaches everything within R steps.");
  private static final Option INCLUDE =
      new Option("--include", "FILE", "Vertices that must be chosen, one name a line.");
  private static final Option EXCLUDE =
      new Option("--exclude", "FILE", "Vertices that may not be chosen.");
  private static final Option TARGETS =
      new Option("--targets", "FILE", "The only vertices that need dominating.");
  private static final Option CONNECTED =
      Option.flag("--connected", "The set must induce a connected graph.");
  private static final Option INDEPENDENT =
      Option.flag("--independent", "No two chosen may be neighbours.");
  private static final Option K_TUPLE =
      new Option("--k-tuple", "K", "Every vertex needs K chosen among itself and its neighbours.");
  private static final Option K_DOMINATING =
      new Option("--k-dominating", "K", "Every unchosen vertex needs K chosen neighbours.");
  private static final Option BUDGET =
      new Option("--budget", "B", "Cover the most with B vertices, or with costs at cost B.");
  private static final Option SHARE =
      new Option(
          "--share", "P", "The fewest or cheapest that cover P of the targets, as 95% or 0.95.");
  private static final Option VALUES =
      new Option("--values", "FILE", "With either of those, what each target is worth.");
  static final Option CENTRES =
      new Option(
          "--centres",
          "K",
          "At most K sites, with the least distance to the farthest target. Also --centers.",
          "--centers");
  static final Option STEPS =
      Option.flag("--steps", "Count that distance in steps, even if edges have lengths.");

  static final Syntax.Group PRICING =
      new Syntax.Group("Give costs", COSTS, COST_ATTRIBUTE, DEFAULT_COST);
  static final Syntax.Group VARIANTS =
      new Syntax.Group(
          "Change the question",
          VARIANT,
          DISTANCE,
          INCLUDE,
          EXCLUDE,
          TARGETS,
          CONNECTED,
          INDEPENDENT,
          K_TUPLE,
          K_DOMINATING);
  static final Syntax.Group COVERAGE =
      new Syntax.Group("Leave some targets out", BUDGET, SHARE, VALUES);
  static final Syntax.Group RADIUS = new Syntax.Group("Find the smallest radius", CENTRES, STEPS);

  private final Arguments given;
  private final InputOptions input;

  // Each list is read once, as it may be a pipe and there may be many graphs.
  private final Map<Path, ListFile> lists = new HashMap<>();

  QuestionOptions(Arguments given, InputOptions input) {
    this.given = given;
    this.input = input;
  }

  /** Finds what is wrong with the options themselves, before any time is spent on the graph. */
  void check() {
    variant();
    List.of(DISTANCE, K_TUPLE, K_DOMINATING).forEach(option -> given.integer(option, 1));
    if (given.text(COSTS) != null && given.text(COST_ATTRIBUTE) != null) {
      throw new IllegalArgumentException("give --costs or --cost-attribute, not both");
    }
    if (amount(DEFAULT_COST) != null
        && given.text(COSTS) == null
        && given.text(COST_ATTRIBUTE) == null) {
      throw new IllegalArgumentException("--default-cost needs --costs or --cost-attribute");
    }
    boolean partial = Stream.of(amount(BUDGET), share()).anyMatch(Objects::nonNull);
    if (!partial && given.text(VALUES) != null) {
      throw new IllegalArgumentException(Combinations.VALUES_ALONE);
    }
    if (given.integer(CENTRES, 1) < 1) {
      throw new IllegalArgumentException(
          "--centres must be at least 1, not " + given.text(CENTRES));
    }
    if (given.flag(STEPS) && given.text(CENTRES) == null) {
      throw new IllegalArgumentException(
          "--steps needs --centres; --distance asks for a number of steps");
    }
    Combinations.refuse(
        given.text(CENTRES) != null && given.text(InputOptions.RADIUS) != null,
        "--centres",
        "--radius, which it is to find");
  }

  private @Nullable BigDecimal share() {
    String text = given.text(SHARE);
    if (text == null) {
      return null;
    }
    Matcher parts = Pattern.compile("(\\d{1,3}(?:\\.\\d{0,18})?|\\.\\d{1,18}) ?(%?)").matcher(text);
    BigDecimal share =
        parts.matches()
            ? new BigDecimal(parts.group(1)).movePointLeft(2 * parts.group(2).length())
            : null;
    if (share == null || share.compareTo(BigDecimal.ONE) > 0) {
      throw new IllegalArgumentException(
          "--share must be from 0 to 1, or from 0% to 100% with its sign, not '" + text + "'");
    }
    return share;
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

  private @Nullable BigDecimal amount(Option option) {
    String text = given.text(option);
    if (text != null
        && !text.matches("(\\d{1,19}(\\.\\d{0,18})?|\\.\\d{1,18})([eE][-+]?\\d{1,2})?")) {
      throw new IllegalArgumentException(
          option.name() + " must be a number, zero or more, not '" + text + "'");
    }
    return text == null ? null : new BigDecimal(text);
  }

  Asked ask(String file, Loaded loaded) throws IOException {
    Graph graph = loaded.graph();
    int distance = given.integer(DISTANCE, 1);
    Map<String, Object> terms = new LinkedHashMap<>();
    terms.put("variant", variant().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    terms.put("distance", distance);
    terms.putAll(input.terms());
    Problem problem =
        constrain(Problem.of(graph).withVariant(variant()).withDistance(distance), terms);
    List<String> warnings = new ArrayList<>();
    BigDecimal[] costs = Costs.of(loaded, list(COSTS), amount(DEFAULT_COST), warnings::add);
    if (costs != null) {
      problem = problem.withCosts(costs);
      terms.put("costs", QuestionRecord.amountsOf(graph, costs));
    }
    int[] included = vertices(INCLUDE, graph, terms);
    int[] excluded = vertices(EXCLUDE, graph, terms);
    int[] targets = vertices(TARGETS, graph, terms);
    problem = included == null ? problem : problem.withIncluded(included);
    problem = excluded == null ? problem : problem.withExcluded(excluded);
    problem = targets == null ? problem : problem.withTargets(targets);
    ListFile table = list(VALUES);
    Costs.Values values = new Costs.Values(new BigDecimal[0], "");
    if (table != null) {
      int sites = Attributes.of(graph).sites();
      IntPredicate isTarget =
          v -> v >= sites && (targets == null || Arrays.binarySearch(targets, v) >= 0);
      values = Costs.values(graph, isTarget, table, warnings::add);
      problem = problem.withValues(values.amounts());
      terms.put("values", QuestionRecord.amountsOf(graph, values.amounts()));
    }
    warnings.forEach(Console::warn);
    return new Asked(
        problem,
        new QuestionRecord(InputOptions.nameOf(file), terms),
        HowRead.of(loaded, warnings),
        costs == null ? List.of() : Arrays.asList(costs),
        Arrays.asList(values.amounts()),
        values.name(),
        included == null ? new int[0] : included,
        excluded == null ? new int[0] : excluded);
  }

  private Problem constrain(Problem plain, Map<String, Object> terms) {
    BigDecimal budget = amount(BUDGET);
    Stream.of(CONNECTED, INDEPENDENT, STEPS)
        .filter(given::flag)
        .forEach(option -> terms.put(option.term(), true));
    Stream.of(K_TUPLE, K_DOMINATING)
        .filter(option -> given.integer(option, 1) > 1)
        .forEach(option -> terms.put(option.term(), given.integer(option, 1)));
    Problem problem =
        plain.withKTuple(given.integer(K_TUPLE, 1)).withKDominating(given.integer(K_DOMINATING, 1));
    problem = given.flag(CONNECTED) ? problem.withConnected() : problem;
    problem = given.flag(INDEPENDENT) ? problem.withIndependent() : problem;
    if (given.text(CENTRES) != null) {
      problem = problem.withCentres(given.integer(CENTRES, 1));
      terms.put(CENTRES.term(), given.integer(CENTRES, 1));
    }
    BigDecimal share = share();
    if (share != null) {
      problem = problem.withShare(share);
      terms.put(SHARE.term(), Domination.percent(share));
    }
    if (budget != null) {
      terms.put(BUDGET.term(), budget.stripTrailingZeros().toPlainString());
    }
    return budget == null ? problem : problem.withBudget(budget);
  }

  private int @Nullable [] vertices(Option option, Graph graph, Map<String, Object> terms)
      throws IOException {
    ListFile list = list(option);
    if (list == null) {
      return null;
    }
    int[] vertices =
        (option.equals(TARGETS)
                ? NameList.ofTargets(graph, Text::printable)
                : new NameList(graph, Text::printable))
            .resolve(list);
    terms.put(option.term(), QuestionRecord.listOf(graph, vertices));
    return vertices;
  }

  private @Nullable ListFile list(Option option) throws IOException {
    Path file = given.path(option);
    if (file != null && !lists.containsKey(file)) {
      lists.put(file, input.list(file.toString()));
    }
    return file == null ? null : lists.get(file);
  }
}
