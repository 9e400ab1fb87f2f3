package domset.cli;

import domset.Verdict;
import domset.cli.result.Asked;
import domset.cli.result.QuestionRecord;
import domset.cli.result.RadiusUnit;
import domset.cli.result.Score;
import domset.cli.result.SetFile;
import domset.cli.syntax.Arguments;
import domset.cli.syntax.Command;
import domset.cli.syntax.Option;
import domset.cli.syntax.Syntax;
import domset.cli.terminal.Console;
import domset.cli.terminal.Destination;
import domset.cli.terminal.Exit;
import domset.cli.terminal.Text;
import domset.graph.Graph;
import domset.io.GraphReader;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Checks a set against a graph. */
final class VerifyCommand implements Command {
  private static final int MOST_NAMED = 50;

  private static final Option GRAPH = Option.parameter("GRAPH", "The graph.");
  private static final Option SET =
      Option.parameter(
          "SET", "A plain, JSON or CSV result, or names, one a line; - for standard input.");
  private static final Option QUIET =
      Option.flag("--quiet", "Print only the verdict, warnings and errors.");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "portfolio verify",
        "Says whether a set dominates a graph and is minimal. Exits 1 if it does not.",
        List.of(GRAPH, SET),
        2,
        List.of(
            InputOptions.READING.and(QUIET),
            InputOptions.DISTANCES,
            QuestionOptions.PRICING,
            QuestionOptions.VARIANTS,
            QuestionOptions.COVERAGE,
            QuestionOptions.RADIUS));
  }

  @Override
  public int run(Arguments given) throws IOException {
    String graphFile = given.text(GRAPH, "");
    String setFile = given.text(SET, "");
    InputOptions input = new InputOptions(given);
    QuestionOptions questions = new QuestionOptions(given, input);
    questions.check();
    ReadOptions reading = input.reading(Runtime.getRuntime().availableProcessors());
    Loaded loaded;
    try (InputStream in = InputOptions.open(graphFile)) {
      loaded =
          input.withCustomers(
              GraphReader.of(in, InputOptions.nameOf(graphFile), reading).only(), reading);
    }
    Graph graph = loaded.graph();
    SetFile set = SetFile.read(input.list(setFile).entries(), InputOptions.nameOf(setFile), graph);
    if (!given.flag(QUIET)) {
      Console.say(InputOptions.describe(graphFile, loaded));
      Console.say("read " + InputOptions.nameOf(setFile) + " as " + set.kind());
    }
    input.warnOf(loaded);
    Asked asked = questions.ask(graphFile, loaded);
    QuestionRecord answered = set.question();
    if (answered != null && !answered.differences(asked.question()).isEmpty()) {
      Console.say(
          "warning: the set was found for another question ("
              + answered.inWords()
              + "); it differs in "
              + String.join(", ", answered.differences(asked.question())));
    }
    Verdict verdict = asked.problem().check(set.vertices());
    String subject =
        "The set of size "
            + set.vertices().length
            + (asked.question().terms().containsKey("costs")
                ? " and cost " + verdict.cost().toPlainString()
                : "");
    String text =
        subject
            + (verdict.isValid()
                ? " " + achievement(verdict, asked) + minimality(verdict, graph)
                : blame(verdict, graph));
    Destination.of(null).write(out -> out.append(text));
    return verdict.isValid() ? Exit.OK : Exit.FAILURE;
  }

  private static String achievement(Verdict verdict, Asked asked) {
    if (verdict.radius().isPresent()) {
      return "has a radius of "
          + Score.decimal(verdict.radius().orElseThrow()).toPlainString()
          + RadiusUnit.of(asked.problem().graph()).suffix;
    }
    String meets =
        asked.question().terms().containsKey("share") ? "meets the share" : "is within the budget";
    return verdict
        .covered()
        .map(value -> meets + ", covers " + value.toPlainString())
        .orElse("dominates the graph");
  }

  private static String minimality(Verdict verdict, Graph graph) {
    return (verdict.redundant().length == 0 ? " and is minimal.\n" : ", but is not minimal.\n")
        + list("Each of these could be dropped", verdict.redundant(), graph);
  }

  private static String blame(Verdict verdict, Graph graph) {
    int[] missed = verdict.covered().isPresent() ? new int[0] : verdict.undominated();
    return (missed.length > 0
            ? " does not dominate the graph.\n"
            : verdict.misplaced().length > 0
                ? " breaks --include or --exclude.\n"
                : " is no solution.\n")
        + verdict.violations().stream()
            .map(fault -> "I" + Text.printable(fault.substring(1)) + ".\n")
            .collect(Collectors.joining())
        + list("Left out", missed, graph)
        + list("Included but missing, or excluded but chosen", verdict.misplaced(), graph);
  }

  private static String list(String title, int[] vertices, Graph graph) {
    if (vertices.length == 0) {
      return "";
    }
    return title
        + " ("
        + vertices.length
        + "):\n"
        + Arrays.stream(vertices)
            .limit(MOST_NAMED)
            .mapToObj(v -> "  " + Text.printable(graph.name(v)) + "\n")
            .collect(Collectors.joining())
        + (vertices.length > MOST_NAMED
            ? "  and " + (vertices.length - MOST_NAMED) + " more\n"
            : "");
  }
}
