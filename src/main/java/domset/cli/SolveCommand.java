package domset.cli;

import domset.Options;
import domset.ProgressListener;
import domset.Result;
import domset.Solver;
import domset.SolverException;
import domset.graph.Graph;
import domset.io.GraphReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main command: read a graph, race on it, print the set. */
@Command(
    name = "portfolio",
    sortOptions = false,
    abbreviateSynopsis = true,
    mixinStandardHelpOptions = true,
    versionProvider = Main.class,
    description =
        "Finds a minimum dominating set, or the best set and a lower bound in the time given.",
    footer = {"", "Other commands, each with its own --help: generate, bench"})
final class SolveCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The graph; - or none for standard input.")
  private String file = "-";

  @Mixin private SolverOptions solverOptions = new SolverOptions();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write the result there, and refresh it as the set improves.")
  private @Nullable Path output;

  @Option(names = "--require-optimal", description = "Exit 3 when the set is not proven minimum.")
  private boolean requireOptimal;

  @Option(names = "--quiet", description = "Print only the result, warnings and errors.")
  private boolean quiet;

  @Option(names = "--verbose", description = "Log every improvement of every component.")
  private boolean verbose;

  private double offset;

  @Override
  public Integer call() throws IOException {
    Main.configureLogging(verbose);
    Signals signals = new Signals();
    signals.install();
    Options options = solverOptions.resolve();
    Destination destination = Destination.of(output);
    // Never closed: the process halts, which is quicker.
    Solver solver = new Solver();
    solver.warmUp();
    Graph graph;
    try (InputStream in = file.equals("-") ? System.in : Files.newInputStream(Path.of(file))) {
      graph = GraphReader.read(in, file);
    }
    signals.graphIsRead();
    offset = Main.uptimeSeconds();
    ProgressListener display = quiet ? progress -> {} : new ProgressLines(offset);
    Checkpoints checkpoints = new Checkpoints(destination, this::content);
    Result result;
    try {
      result =
          solver.solve(
              graph,
              remaining(options),
              progress -> {
                display.onProgress(progress);
                checkpoints.onProgress(progress);
              },
              signals.cancellation);
    } catch (SolverException e) {
      e.best().ifPresent(best -> destination.writeOrRescue(content(best)));
      throw e;
    }
    boolean written = destination.writeOrRescue(content(result));
    if (!quiet) {
      Console.say(PlainResult.summary(result, offset));
    }
    if (!written) {
      return Exit.FAILURE;
    }
    return signals.interrupted()
        ? Exit.INTERRUPTED
        : requireOptimal && !result.isOptimal() ? Exit.NOT_PROVEN : Exit.OK;
  }

  private Options remaining(Options options) {
    return options
        .timeLimit()
        .map(
            limit ->
                options.withTimeLimit(
                    Duration.ofNanos(Math.max(1, limit.toNanos() - (long) (offset * 1e9)))))
        .orElse(options);
  }

  private Destination.Content content(Result result) {
    return json
        ? out -> JsonResult.write(result, offset, out)
        : out -> PlainResult.write(result, out);
  }
}
