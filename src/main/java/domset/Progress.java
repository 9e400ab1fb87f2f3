package domset;

import domset.race.proof.Standings;
import domset.solve.Measure;
import domset.solve.Outcome;
import domset.solve.SolveFailure;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** A solve at one moment. */
public final class Progress {
  private final Standings.View view;
  private final Measure measure;
  private final double seconds;
  private final Supplier<Outcome> best;

  Progress(Standings.View view, Measure measure, double seconds, Supplier<Outcome> best) {
    this.view = view;
    this.measure = measure;
    this.seconds = seconds;
    this.best = best;
  }

  /** Returns the time since the solve began. */
  public double seconds() {
    return seconds;
  }

  /** Returns the present bounds, and who last improved one. */
  public Improvement latest() {
    return new Improvement(view.latest(), measure);
  }

  /** Returns the number of components still raced on; zero until presolve has ended. */
  public int openComponents() {
    return view.openComponents();
  }

  /** Returns each worker's part so far. */
  public List<WorkerStats> workers() {
    return view.tallies().stream().map(WorkerStats::new).toList();
  }

  /** Returns the part of each machine that has taken part so far, this one first. */
  public List<WorkerStats> machines() {
    return view.machines().stream().map(WorkerStats::new).toList();
  }

  /** Returns an estimate, from 0 to 1, of how much of the longest open proof is done. */
  public OptionalDouble finishedShare() {
    return known(view.forecast().finishedShare());
  }

  /** Returns an estimate of the time until the proof. */
  public OptionalDouble secondsLeft() {
    return known(view.forecast().secondsLeft());
  }

  /** Returns the best set as of this call, verified. That takes time linear in the graph. */
  public Result best() {
    try {
      return new Result(best.get());
    } catch (SolveFailure e) {
      throw new SolverException(e);
    }
  }

  private static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
