package domset.cli;

import static java.util.Objects.requireNonNull;

import domset.cli.syntax.Arguments;
import domset.cli.syntax.Option;
import domset.cli.syntax.Syntax;
import domset.cli.terminal.Console;
import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Reach;
import domset.io.Customers;
import domset.io.Formats;
import domset.io.ListFile;
import domset.io.input.EdgeValues;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.input.Selection;
import domset.io.text.InputException;
import domset.io.text.Numbers;
import domset.io.text.Numeral;
import domset.util.Cores;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options that say how to read a graph ; solving and verifying share them. */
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
      new Option(
          "--columns",
          "A,B[,VALUE]",
          "A table's columns, by name or by number from 1. One name alone is the column or edge attribute of the values.");
  private static final Option WHERE =
      new Option(
          "--where",
          "TEST",
          "Keep only the pairs that pass, as in 'coverage>=50' or 'evalue<=1e-5'. May be repeated.");
  private static final Option DIRECT =
      Option.flag("--direct", "Take distances as listed, with no paths through others.");
  private static final Option CUSTOMERS =
      new Option(
          "--customers", "FILE", "The points to cover; those of the input are then the sites.");
  private static final Option TRANSPOSE =
      Option.flag("--transpose", "A matrix has a column per site, and a row per customer.");
  static final Option RADIUS =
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
  private static final Option DIRECTED =
      Option.flag("--directed", "An arc u -> v lets u dominate v, and not the reverse.");
  static final Syntax.Group READING =
      new Syntax.Group(
          "Read a file",
          FORMAT,
          ENCODING,
          HEADER,
          NO_HEADER,
          ALLOW_TRUNCATED,
          SHEET,
          COLUMNS,
          DIRECTED);
  static final Syntax.Group DISTANCES =
      new Syntax.Group(
          "Ask by distance or score",
          RADIUS,
          DIRECT,
          SIDES,
          TRANSPOSE,
          CUSTOMERS,
          MIN_SCORE,
          WHERE);

  private final Arguments given;

  InputOptions(Arguments given) {
    this.given = given;
  }

  ReadOptions reading(int threads) {
    String format = given.text(FORMAT);

    return new ReadOptions(
        format == null ? null : Formats.named(format),
        charset(),
        given.choice(HEADER, NO_HEADER),
        given.flag(DIRECTED),
        given.flag(ALLOW_TRUNCATED),
        new Cores(threads),
        selection(),
        reach());
  }

  private Selection selection() {
    String columns = given.text(COLUMNS);
    Selection selection =
        Selection.NONE
            .withSheet(given.text(SHEET))
            .withColumns(columns == null ? List.of() : List.of(columns.split(",", -1)))
            .withCostAttribute(given.text(QuestionOptions.COST_ATTRIBUTE));
    for (String condition : given.all(WHERE)) {
      selection = selection.where(condition);
    }
    return given.flag(TRANSPOSE) ? selection.transpose() : selection;
  }

  /** The graph with the customers of a second file, if there is one. */
  Loaded withCustomers(Loaded sites, ReadOptions reading) throws IOException {
    String file = given.text(CUSTOMERS);
    if (file == null) {
      return sites;
    }
    try (InputStream in = open(file)) {
      return Customers.join(sites, in, nameOf(file), reading);
    }
  }

  /** Whoever asks for steps knows that weights are ignored. */
  void warnOf(Loaded loaded) {
    loaded.warnings().stream()
        .filter(
            warning -> !(given.flag(QuestionOptions.STEPS) && warning.equals(EdgeValues.IGNORED)))
        .forEach(warning -> Console.say("warning: " + warning));
  }

  private Reach reach() {
    String radius = given.text(RADIUS);
    String score = given.text(MIN_SCORE);
    if (score != null && !Numbers.isNumber(score)) {
      throw new IllegalArgumentException("--min-score must be a number, not '" + score + "'");
    }
    Reach reach =
        given.flag(SIDES) || given.flag(TRANSPOSE) ? Reach.EDGES.withSides() : Reach.EDGES;
    reach = given.text(CUSTOMERS) == null ? reach : reach.withTwoFiles();
    reach = given.flag(DIRECT) ? reach.withDirect() : reach;
    reach = radius == null ? reach : reach.withRadius(radius);
    reach =
        reach.withRadiusSought(
            given.text(QuestionOptions.CENTRES) != null && !given.flag(QuestionOptions.STEPS));
    return score == null ? reach : reach.withMinScore(new BigDecimal(Numeral.standard(score)));
  }

  private @Nullable Charset charset() {
    String encoding = given.text(ENCODING);
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--encoding: '" + encoding + "' is unknown", e);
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
    if (attributes.radius() == Attributes.SOUGHT && attributes.lengths() == null) {
      line.append(requireNonNull(attributes.points()).onGlobe() ? "on the globe" : "in the plane");
    } else {
      line.append(pairsOf(graph));
    }
    if (!loaded.parts().isEmpty()) {
      line.append(" (").append(String.join(", ", loaded.parts())).append(')');
    }
    return line.toString();
  }

  private static String pairsOf(Graph graph) {
    Attributes attributes = Attributes.of(graph);
    String count =
        Attributes.isUnlisted(graph)
            ? "about "
                + new BigDecimal(Attributes.roughPairs(graph), new MathContext(2)).toPlainString()
            : Integer.toString(graph.edgeCount());
    return count
        + (attributes.hasFixedRadius()
            ? " pairs within the radius"
            : attributes.hasSides() ? " pairs" : graph.isDirected() ? " arcs" : " edges");
  }

  /** Those that shape the question, for its record. */
  Map<String, Object> terms() {
    Map<String, Object> terms = new LinkedHashMap<>(Map.of(DIRECTED.term(), given.flag(DIRECTED)));
    for (Option option : List.of(SHEET, COLUMNS, RADIUS, MIN_SCORE, CUSTOMERS)) {
      if (given.text(option) != null) {
        terms.put(option.term(), given.text(option, ""));
      }
    }
    for (Option option : List.of(SIDES, TRANSPOSE, DIRECT)) {
      if (given.flag(option)) {
        terms.put(option.term(), true);
      }
    }
    if (!given.all(WHERE).isEmpty()) {
      terms.put(WHERE.term(), String.join(" and ", given.all(WHERE)));
    }
    return terms;
  }

  ListFile list(String file) throws IOException {
    try (InputStream in = open(file)) {
      return new ListFile(in, nameOf(file), charset());
    }
  }
}
