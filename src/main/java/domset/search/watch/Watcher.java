package domset.search.watch;

import static java.util.Objects.requireNonNull;

import domset.cover.Model;
import domset.cover.ReachRows;
import domset.cover.Watch;
import domset.cover.WatchedPart;
import domset.cover.constrained.WatchedCover;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import domset.cover.presolve.Rule;
import domset.graph.Constraint;
import domset.search.Assignment;
import domset.search.OnCall;
import domset.search.Situation;
import domset.search.Terms;
import domset.search.Weight;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives the workers that need a listed model a stand-in for one with {@link ReachRows}: the
 * presolved part of all that anybody watches. When a cover of the stand-in beats the incumbent, it
 * is called again, and either that is a solution, or its holes are watched in the next.
 */
public final class Watcher extends OnCall {
  // A second halves its weight while the gap is this part of the cover, as no proof is then near.
  private static final double PATIENCE = 0.025;

  private final @Nullable Set<Rule> reductions;

  /**
   * The holes of all stand-ins so far. They are never forgotten, so the stand-ins come to an end.
   */
  private final BitSet seen = new BitSet();

  private volatile int @Nullable [] candidate;
  private volatile boolean solved = true;

  /** Without reductions it only splits. */
  public Watcher(@Nullable Set<Rule> reductions) {
    this.reductions = reductions;
  }

  @Override
  public Set<Constraint> soundFor() {
    return Set.of(Constraint.WATCHED);
  }

  @Override
  public double weight(Situation situation) {
    double gap = situation.gap() / Math.max(1, situation.bounds().size());
    return Weight.FAVOURITE / (1 + situation.usedSeconds() * gap / PATIENCE);
  }

  @Override
  protected void answer(Assignment assignment, BooleanSupplier stop) {
    Model model = assignment.model();
    ReachRows rows = requireNonNull(model.reachRows());
    Watch watch = assignment.shared().get(Watch.class, rows::newWatch);
    int[] offered = candidate;
    int[] holes = watch.holes(offered == null ? new int[0] : offered);
    int[] best = assignment.bounds().cover();
    if (offered != null) {
      int[] mended = holes.length == 0 ? offered : WatchedCover.of(model, offered);
      if (model.value(mended) < model.value(best)) {
        best = mended;
        assignment.reporter().cover(mended);
      }
    }
    if (offered == null || holes.length > 0) {
      Arrays.stream(watch.apart(holes)).forEach(seen::set);
      rows.watchlist().note(name(), seen.stream().toArray());
      WatchedPart part = WatchedPart.of(model, watch, rows.watched(), set -> true, best);
      Kernel kernel = Presolve.reduce(part, best, reductions, stop);
      assignment
          .reporter()
          .standIn(
              new Relaxed(
                  kernel.within(model.cover().setCount(), part.sets()), solved, this::recall));
    }
  }

  private void recall(Terms.Standing standing, int[] cover) {
    solved = standing.lower() == standing.upper();
    candidate = cover;
  }
}
