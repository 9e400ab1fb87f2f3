package domset.cli;

import domset.NoSolutionException;
import domset.NotFoundException;
import domset.Result;
import domset.Solver;
import domset.cli.result.Asked;
import domset.cli.result.JsonResult;
import domset.cli.result.OutputFormat;
import domset.cli.terminal.Console;
import domset.cli.terminal.Destination;
import domset.cli.terminal.Exit;
import domset.cli.terminal.Text;
import domset.io.GraphReader;
import domset.io.input.Loaded;
import domset.io.text.InputException;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Solves a file of many graphs, one after another, with one result each in the same order. */
final class Batch {
  private static final int READ_AHEAD = 64;
  private static final long POLL_MILLIS = 50;

  private final Solver solver;
  private final String file;
  private final QuestionOptions questions;
  private final Budget budget;
  private final Signals signals;
  private final OutputFormat format;
  private long solved;
  private long proved;
  private long unsolvable;
  private boolean cutShort;
  private int exit = Exit.OK;

  Batch(
      Solver solver,
      String file,
      QuestionOptions questions,
      Budget budget,
      Signals signals,
      OutputFormat format) {
    this.solver = solver;
    this.file = file;
    this.questions = questions;
    this.budget = budget;
    this.signals = signals;
    this.format = format;
  }

  /** Solves the graphs already read and then the reader's, and returns the exit code. */
  int run(List<Loaded> ahead, GraphReader reader, Destination destination, boolean quiet)
      throws IOException {
    signals.setExists();
    BlockingQueue<Callable<@Nullable Loaded>> waiting = new ArrayBlockingQueue<>(READ_AHEAD);
    ahead.forEach(loaded -> waiting.add(() -> loaded));
    // On a thread of its own, so that a stalled pipe cannot hold off a signal or the time limit.
    Thread reading = new Thread(() -> readAll(reader, waiting), "domset-reader");
    reading.setDaemon(true);
    reading.start();
    destination.write(
        out -> {
          // Caught within the writing, so that the results before a failure are kept.
          try {
            solveAll(waiting, out);
          } catch (Exception | OutOfMemoryError e) {
            if (e instanceof IOException failure && Console.isReaderGone(failure)) {
              throw failure;
            }
            Console.say(
                "error: graph "
                    + (solved + 1)
                    + ": "
                    + (e instanceof OutOfMemoryError
                        ? "out of memory; give Java more with -Xmx"
                        : e.getMessage()));
            exit =
                e instanceof NotFoundException
                    ? Exit.NOT_FOUND
                    : e instanceof InputException
                            || e instanceof IllegalArgumentException
                            || e instanceof OutOfMemoryError
                        ? Exit.USAGE
                        : Exit.FAILURE;
          }
        });
    if (!quiet) {
      Console.say(
          proved
              + " graphs proved optimal"
              + (unsolvable > 0 ? ", " + unsolvable + " with no solution, " : ", ")
              + Text.seconds(budget.elapsed()));
    }
    return exit;
  }

  private static void readAll(
      GraphReader reader, BlockingQueue<Callable<@Nullable Loaded>> waiting) {
    try {
      try {
        for (boolean more = true; more; ) {
          Loaded next = reader.next();
          waiting.put(() -> next);
          more = next != null;
        }
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        waiting.put(
            () -> {
              throw e;
            });
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void solveAll(BlockingQueue<Callable<@Nullable Loaded>> waiting, Writer out)
      throws Exception {
    while (true) {
      Callable<@Nullable Loaded> arrived = waiting.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      Loaded next = arrived == null ? null : arrived.call();
      if (arrived != null && next == null) {
        return;
      }
      if (solved > 0 && (signals.cancellation.isCancelled() || budget.spent())) {
        Console.say("warning: stopped after " + solved + " graphs; the rest have no result");
        cutShort = true;
        return;
      }
      if (next != null) {
        solve(next, out);
        out.flush();
      }
    }
  }

  boolean allProved() {
    return proved == solved && !cutShort;
  }

  private void solve(Loaded loaded, Writer out) throws IOException {
    double offset = budget.elapsed();
    Asked asked = questions.ask(file, loaded);
    try {
      Result result =
          solver.solve(asked.problem(), budget.remaining(), progress -> {}, signals.cancellation);
      proved += result.isOptimal() ? 1 : 0;
      format.of(asked.answer(result, offset)).writeTo(out);
    } catch (NoSolutionException e) {
      // It still gets its line, so that results and graphs stay in step.
      unsolvable++;
      exit = Exit.NO_SOLUTION;
      if (format == OutputFormat.JSON) {
        JsonResult.writeInfeasible(
            asked.question(), asked.reading(), loaded.graph(), e.vertex(), out);
      } else {
        out.write("c " + Text.printable(String.valueOf(e.getMessage())) + "\n");
      }
    }
    solved++;
  }
}
