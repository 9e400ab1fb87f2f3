package domset.cli;

import domset.Options;
import domset.Problem;
import domset.Verdict;
import domset.cli.result.SetFile;
import domset.cli.syntax.Arguments;
import domset.cli.syntax.Option;
import domset.cli.syntax.Syntax;
import domset.cli.terminal.Console;
import domset.io.text.InputException;
import domset.io.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The options that let a run go on from an earlier one. */
final class ResumeOptions {
  private static final Option START =
      new Option("--start", "FILE", "Begin from this set: any result, or a list of names.");

  private static final Option CHECKPOINT =
      new Option("--checkpoint", "FILE", "Save the race there, and go on from it if it exists.");
  private static final Option EVERY =
      new Option("--checkpoint-every", "T", "How often to save (default: 1m).");

  static final Syntax.Group ALL =
      new Syntax.Group("Go on from earlier work", START, CHECKPOINT, EVERY);

  private final Arguments given;

  ResumeOptions(Arguments given) {
    this.given = given;
  }

  Options withCheckpoint(Options options, CommonOptions common) {
    Options saving = common.set(common.set(options, CHECKPOINT), EVERY);
    if (given.text(EVERY) != null && saving.checkpoint().isEmpty()) {
      throw new IllegalArgumentException("--checkpoint-every needs --checkpoint");
    }
    return saving;
  }

  /** Whether the run has a start or a checkpoint, which hold one graph. */
  boolean isForOneGraph(Options options) {
    return given.text(START) != null || options.checkpoint().isPresent();
  }

  /** The problem with the set to start from, if one was given. What is wrong with that is said. */
  Problem withStart(Problem problem, InputOptions input, boolean quiet) throws IOException {
    String file = given.text(START);
    if (file == null) {
      return problem;
    }
    List<String> unknown = new ArrayList<>();
    int[] set =
        SetFile.readLoosely(
                input.list(file).entries(),
                InputOptions.nameOf(file),
                problem.graph(),
                unknown::add)
            .vertices();
    if (set.length == 0 && !unknown.isEmpty()) {
      throw new InputException(
          InputOptions.nameOf(file),
          0,
          "the graph has none of its names, such as " + Lines.quote(unknown.get(0)));
    }
    if (!unknown.isEmpty()) {
      Console.warn(
          "the graph lacks "
              + unknown.size()
              + " of the start set's names, such as "
              + Lines.quote(unknown.get(0)));
    }
    Verdict verdict = problem.check(set);
    if (!verdict.isValid()) {
      List<String> faults = new ArrayList<>(verdict.violations());
      if (verdict.undominated().length > 0 && verdict.covered().isEmpty()) {
        faults.add("it leaves " + verdict.undominated().length + " undominated");
      }
      if (verdict.misplaced().length > 0) {
        faults.add("it breaks --include or --exclude");
      }
      Console.warn("the start set is repaired, as " + String.join(", and ", faults));
    } else if (!quiet) {
      Console.say("starting from a set of size " + set.length);
    }
    return problem.withStart(set);
  }
}
