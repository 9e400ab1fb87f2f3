package domset.cli;

import domset.Machines;
import domset.Options;
import domset.Problem;
import domset.Result;
import domset.Solver;
import domset.SolverException;
import domset.cli.live.Display;
import domset.cli.live.LiveView;
import domset.cli.report.Findings;
import domset.cli.report.Report;
import domset.cli.result.Asked;
import domset.cli.result.OutputFormat;
import domset.cli.result.OutputRefresher;
import domset.cli.result.PlainResult;
import domset.cli.syntax.Arguments;
import domset.cli.syntax.Command;
import domset.cli.syntax.Option;
import domset.cli.syntax.Syntax;
import domset.cli.terminal.Console;
import domset.cli.terminal.Destination;
import domset.cli.terminal.Exit;
import domset.graph.Attributes;
import domset.io.GraphReader;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.util.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The main command: read a graph, race on it, print the set. */
final class SolveCommand implements Command {
  private static final Option FILE =
      Option.parameter("FILE", "The graph; - or none for standard input.");
  private static final Option NO_PRESOLVE =
      Option.flag("--no-presolve", "Hand the workers each component unreduced.");
  private static final Option SEED = new Option("--seed", "N", "Seed of every random choice.");
  private static final Option SOLUTIONS =
      new Option("--solutions", "N", "List up to N different minimum sets, or all.");
  private static final Option ROLES =
      Option.flag("--roles", "Find which vertices are in every minimum set, in some and in none.");
  private static final Option JSON = Option.flag("--json", "Print the result as one JSON object.");
  private static final Option OUTPUT_FORMAT =
      new Option(
          "--output-format",
          "NAME",
          "plain, json, csv with a row per vertex, or geojson for points.");
  private static final Option OUTPUT =
      new Option("--output", "FILE", "Write the result there, and refresh it as the set improves.");
  private static final Option REPORT =
      new Option("--report", "FILE", "Write an HTML page with the answer, a drawing and the race.");
  private static final Option CERTIFICATE =
      new Option("--certificate", "FILE", "Write a proof of the bound that viprchk can check.");
  private static final Option REQUIRE_OPTIMAL =
      Option.flag("--require-optimal", "Exit 3 when the set is not proven minimum.");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "portfolio",
        """
        Examples:
          portfolio graph.txt --time-limit 60 --report run.html
          portfolio towns.csv --radius 5km --costs prices.csv
          portfolio depots.csv --sites-to-customers --centres 2

        Finds a minimum dominating set, or the best set and a bound in the time given.
        Other commands, each with its own --help: verify, generate, bench, join""",
        List.of(FILE),
        0,
        List.of(
            CommonOptions.ALL.and(SEED, NO_PRESOLVE),
            new Syntax.Group(
                "Write the result",
                JSON,
                OUTPUT_FORMAT,
                OUTPUT,
                REPORT,
                CERTIFICATE,
                REQUIRE_OPTIMAL),
            InputOptions.READING,
            InputOptions.DISTANCES,
            QuestionOptions.PRICING,
            QuestionOptions.VARIANTS,
            QuestionOptions.COVERAGE,
            QuestionOptions.RADIUS,
            new Syntax.Group("Look at all minimum sets", SOLUTIONS, ROLES),
            ResumeOptions.ALL,
            MachineOptions.ALL));
  }

  @Override
  public int run(Arguments given) throws IOException {
    return new Run(given).run();
  }

  /** One run, with its options read. */
  private static final class Run {
    private final Arguments given;
    private final CommonOptions common;
    private final InputOptions input;
    private final QuestionOptions questions;
    private final ResumeOptions resume;
    private final MachineOptions machine;
    private final @Nullable Path output;
    private final @Nullable Path report;
    private final OutputFormat format;
    private final boolean requireOptimal;
    private final Signals signals = new Signals();
    private boolean proved = true;

    Run(Arguments given) {
      this.given = given;
      common = new CommonOptions(given);
      input = new InputOptions(given);
      questions = new QuestionOptions(given, input);
      resume = new ResumeOptions(given);
      machine = new MachineOptions(given);
      output = given.path(OUTPUT);
      report = given.path(REPORT);
      requireOptimal = given.flag(REQUIRE_OPTIMAL);
      format = OutputFormat.named(given.text(OUTPUT_FORMAT, given.flag(JSON) ? "json" : "plain"));
    }

    int run() throws IOException {
      String named = given.text(FILE);
      common.configureLogging();
      if (named == null && Console.isTerminal(0)) {
        throw new IllegalArgumentException("name a graph file, or pipe one in (see --help)");
      }
      String file = Objects.requireNonNullElse(named, "-");
      signals.install();
      Options options = options();
      questions.check();
      ReadOptions reading = input.reading(options.threads());
      Budget budget = new Budget(options);
      refuseClashes(file, options);
      Destination destination = Destination.of(output);
      Destination page = report == null ? null : Destination.of(report);
      Solver solver =
          Main.own(
              machine.listen == null ? new Solver() : Machines.listen(machine.listen, options));

      // Never closed: a batch's reader may still be waiting on it.
      InputStream in = InputOptions.open(file);
      GraphReader reader = GraphReader.of(in, InputOptions.nameOf(file), reading);
      Loaded first = input.withCustomers(reader.first(), reading);
      Loaded second = reader.next();
      if (!common.quiet) {
        Console.say(
            InputOptions.describe(file, first)
                + (second == null ? "" : ", the first of several graphs"));
      }
      input.warnOf(first);
      if (second == null) {
        format.check(first.graph());
        if ((format == OutputFormat.JSON || page != null) && Attributes.isUnlisted(first.graph())) {
          // Counting billions of pairs takes seconds, which must not come after the time limit.
          ForkJoinPool.commonPool().execute(() -> Attributes.pairs(first.graph()));
        }
        boolean written = solveOne(solver, questions.ask(file, first), budget, destination, page);
        return exitCode(written ? Exit.OK : Exit.FAILURE, proved);
      }
      if (page != null
          || format.isTable()
          || resume.isForOneGraph(options)
          || options.certificate().isPresent()) {
        throw new IllegalArgumentException(
            "--report, --start, --checkpoint, --certificate, CSV and GeoJSON output take one graph, and "
                + InputOptions.nameOf(file)
                + " has several");
      }
      Batch batch = new Batch(solver, file, questions, budget, signals, format);
      return exitCode(
          batch.run(List.of(first, second), reader, destination, common.quiet), batch.allProved());
    }

    private Options options() {
      Options options = common.set(common.set(machine.withKeys(common.resolve()), SEED), SOLUTIONS);
      options =
          resume.withCheckpoint(given.flag(ROLES) ? options.withRoles(true) : options, common);
      Path certificate = given.path(CERTIFICATE);
      if (certificate != null && certificate.toString().equals("-")) {
        throw new IllegalArgumentException("--certificate needs a file, not standard output");
      }
      options = certificate == null ? options : options.withCertificate(certificate);
      return given.flag(NO_PRESOLVE) ? options.withSetting("presolve", "false") : options;
    }

    private int exitCode(int code, boolean optimal) {
      if (code != Exit.OK) {
        return code;
      }
      return signals.interrupted()
          ? Exit.INTERRUPTED
          : requireOptimal && !optimal ? Exit.NOT_PROVEN : Exit.OK;
    }

    private void refuseClashes(String file, Options options) throws IOException {
      Path checkpoint = options.checkpoint().orElse(null);
      Path certificate = options.certificate().orElse(null);
      requireOwn("--checkpoint", checkpoint, output, report);
      requireOwn("--certificate", certificate, output, report, checkpoint);
      if (given.flag(JSON) && format != OutputFormat.JSON) {
        throw new IllegalArgumentException("--json contradicts --output-format");
      }
      if (format.isTable() && given.text(SOLUTIONS) != null) {
        throw new IllegalArgumentException(
            "CSV or GeoJSON output holds one set; use --json with --solutions");
      }
      if (output != null && output.equals(report)) {
        throw new IllegalArgumentException("--output and --report name the same file");
      }
      for (Path target : Arrays.asList(output, report, certificate)) {
        if (target != null
            && Files.isRegularFile(target)
            && Files.exists(Path.of(file))
            && Files.isSameFile(target, Path.of(file))) {
          throw new IllegalArgumentException(target + ": writing there would destroy the graph");
        }
      }
    }

    private static void requireOwn(String option, @Nullable Path file, @Nullable Path... others) {
      for (Path other : others) {
        if (file != null
            && other != null
            && file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())) {
          throw new IllegalArgumentException(option + " needs a file of its own");
        }
      }
    }

    private boolean solveOne(
        Solver solver,
        Asked asked,
        Budget budget,
        Destination destination,
        @Nullable Destination page)
        throws IOException {
      Problem problem = resume.withStart(asked.problem(), input, common.quiet);
      double offset = budget.elapsed();
      Function<Result, Destination.Content> content = best -> format.of(asked.answer(best, offset));
      Display display = common.quiet ? progress -> {} : LiveView.orLines(offset, budget.limit());
      OutputRefresher refresher = new OutputRefresher(destination, content);
      Options options = budget.remaining();
      Result result;
      try {
        result =
            solver.solve(
                problem,
                options,
                progress -> {
                  signals.setExists();
                  display.onProgress(progress);
                  refresher.onProgress(progress);
                },
                signals.cancellation);
      } catch (SolverException e) {
        e.best().ifPresent(best -> destination.writeOrRescue(content.apply(best)));
        throw e;
      } finally {
        Console.panel(List.of());
      }
      proved = result.isOptimal();
      boolean written =
          destination.writeOrRescue(content.apply(result))
              && options.certificate().isPresent() == result.certifiedBound().isPresent();
      display.end(result);
      if (!common.quiet) {
        Console.say(PlainResult.summary(result, offset));
      }
      if (result.listedSolutions() && (!common.quiet || format == OutputFormat.PLAIN)) {
        Console.say(PlainResult.listSummary(result));
      }
      if (!common.quiet || format == OutputFormat.PLAIN) {
        PlainResult.roleSummary(result).ifPresent(Console::say);
        PlainResult.certificateSummary(result).ifPresent(Console::say);
      }
      try {
        if (page != null) {
          page.write(out -> Report.write(Findings.of(asked, result, offset), out));
        }
        return written;
      } catch (IOException e) {
        Console.say("error: cannot write " + report + ": " + AtomicFile.reason(e));
        return false;
      }
    }
  }
}
