package domset;

import domset.checkpoint.CheckpointFile;
import domset.graph.Combinations;
import domset.graph.Graph;
import domset.race.actor.ActorRuntime;
import domset.race.actor.Network;
import domset.search.ilp.NativeLibrary;
import domset.solve.NoSet;
import domset.solve.Solve;
import domset.solve.SolveFailure;
import domset.solve.Stage;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Finds minimum dominating sets. One solver serves any number of graphs, also from several threads
 * at once. Close it to end its threads.
 */
public final class Solver implements AutoCloseable {
  private static final long CLOSE_SECONDS = 5;

  private final ActorRuntime actors;
  private final ExecutorService background =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "domset-presolve");
            thread.setDaemon(true);
            return thread;
          });
  private volatile boolean closed;

  /** Creates a solver. It starts no thread until one is needed. */
  public Solver() {
    this(null);
  }

  Solver(@Nullable Network network) {
    actors = new ActorRuntime(network);
  }

  /** Starts the actor system in the background now, and not when {@code race.actors-after} says. */
  public void warmUp() {
    actors.prepare();
  }

  /** Solves with the default options, which have no time limit. */
  public Result solve(Graph graph) {
    return solve(graph, Options.defaults());
  }

  /** Solves until the proof or the time limit. */
  public Result solve(Graph graph, Options options) {
    return solve(Problem.of(graph), options);
  }

  /** Solves a variant until the proof or the time limit. */
  public Result solve(Problem problem, Options options) {
    return solve(problem, options, progress -> {}, new Cancellation());
  }

  /**
   * Solves until the proof, the time limit, the cancellation or an interrupt.
   *
   * @throws NoSolutionException if it is proven that there is no set
   * @throws NotFoundException if there may be none, and none was found in time
   * @throws IllegalArgumentException if its parts do not combine, or its model would not fit in
   *     memory, or the checkpoint is refused
   * @throws SolverException on an internal failure
   */
  public Result solve(
      Problem problem, Options options, ProgressListener listener, Cancellation cancellation) {
    if (closed) {
      throw new IllegalStateException("the solver is closed");
    }
    Combinations.check(problem.question);

    Stage stage =
        new Stage(
            options.settings,
            options.settings.race,
            actors,
            background,
            () -> closed || cancellation.isCancelled());
    Path file = options.settings.checkpoint;
    try (CheckpointFile checkpoint =
        file == null ? null : CheckpointFile.open(file, problem.question)) {
      return new Result(
          new Solve(problem.question, problem.start, checkpoint, stage)
              .run(
                  (view, measure, seconds, best) ->
                      listener.onProgress(new Progress(view, measure, seconds, best))));
    } catch (NoSet e) {
      throw e.proven ? new NoSolutionException(e) : new NotFoundException(e);
    } catch (SolveFailure e) {
      throw new SolverException(e);
    }
  }

  /**
   * The quick part of {@link #close}, for a program that is about to halt: it sends helping
   * machines home, and deletes the files of a native library that is being loaded. No solver of
   * this process can start the {@code ilp} worker afterwards.
   */
  public void beforeHalt() {
    NativeLibrary.abandon();
    actors.dismiss();
  }

  /** Cancels the solves under way and waits for the solver's threads to end. */
  @Override
  public void close() {
    closed = true;
    actors.dismiss();
    background.shutdown();
    try {
      background.awaitTermination(CLOSE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    actors.close();
    NativeLibrary.awaitIdle();
  }
}
