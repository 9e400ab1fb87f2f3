package domset.cli;

import domset.NoSolutionException;
import domset.Result;
import domset.Solver;
import domset.SolverException;
import domset.graph.Graph;
import domset.io.GraphReader;
import domset.io.InputException;
import domset.io.Loaded;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Solves a file of many graphs, one after another, with one result each in the same order. */
final class Batch {
  private final Solver solver;
  private final InputOptions input;
  private final Budget budget;
  private final Signals signals;
  private final OutputFormat format;
  private long solved;
  private long proved;
  private long unsolvable;
  private int exit = Exit.OK;

  Batch(Solver solver, InputOptions input, Budget budget, Signals signals, OutputFormat format) {
    this.solver = solver;
    this.input = input;
    this.budget = budget;
    this.signals = signals;
    this.format = format;
  }

  /** Solves the graphs already read and then the reader's, and returns the exit code. */
  int run(List<Loaded> ahead, GraphReader reader, Destination destination, boolean quiet)
      throws IOException {
    signals.setExists();
    Deque<Loaded> waiting = new ArrayDeque<>(ahead);
    destination.write(
        out -> {
          // Caught within the writing, so that the results before a bad line are kept.
          try {
            for (Loaded next = waiting.poll();
                next != null;
                next = waiting.isEmpty() ? reader.next() : waiting.poll()) {
              if (solved > 0 && (signals.cancellation.isCancelled() || budget.spent())) {
                Console.say(
                    "warning: stopped after " + solved + " graphs; the rest have no result");
                solved++;
                break;
              }
              solve(next.graph(), out);
              out.flush();
            }
          } catch (InputException | IllegalArgumentException | SolverException e) {
            Console.say("error: graph " + (solved + 1) + ": " + e.getMessage());
            exit = e instanceof SolverException ? Exit.FAILURE : Exit.USAGE;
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

  boolean allProved() {
    return proved == solved;
  }

  private void solve(Graph graph, Writer out) throws IOException {
    double offset = budget.elapsed();
    try {
      Result result =
          solver.solve(
              input.problem(graph), budget.remaining(), progress -> {}, signals.cancellation);
      proved += result.isOptimal() ? 1 : 0;
      format.of(result, offset).writeTo(out);
    } catch (NoSolutionException e) {
      // It still gets its line, so that results and graphs stay in step.
      unsolvable++;
      exit = Exit.NO_SOLUTION;
      if (format == OutputFormat.JSON) {
        JsonResult.writeInfeasible(graph, e.vertex(), out);
      } else {
        out.write("c " + Text.printable(String.valueOf(e.getMessage())) + "\n");
      }
    }
    solved++;
  }
}
