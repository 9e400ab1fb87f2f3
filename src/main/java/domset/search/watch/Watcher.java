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
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Search;
import domset.search.Situation;
import domset.search.Slice;
import domset.search.SoloSearch;
import domset.search.Weight;
import domset.util.Cores;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives the workers that need a listed model a stand-in for one with {@link ReachRows}: the
 * presolved part of all that anybody watches. When a cover of the stand-in beats the incumbent, it
 * is called again, and either that is a solution, or its holes are watched in the next.
 *
 * @param reductions null for none but the split
 */
public record Watcher(@Nullable Set<Rule> reductions) implements Algorithm {
  // One call adds rows of at most so many entries.
  private static final long MOST_ENTRIES = 4_000_000;
  // A second halves its weight while the gap is this part of the cover, as no proof is then in
  // sight.
  private static final double PATIENCE = 0.025;

  /**
   * The holes of all stand-ins so far. They are never forgotten, so the stand-ins come to an end.
   */
  private record Seen(BitSet elements, Watch watch) {}

  @Override
  public String name() {
    return "presolve";
  }

  @Override
  public Style style() {
    return Style.ON_CALL;
  }

  @Override
  public Set<Constraint> soundFor() {
    return Set.of(Constraint.WATCHED);
  }

  @Override
  public boolean fits(Model model, int size) {
    return model.reachRows() != null;
  }

  @Override
  public double weight(Situation situation) {
    double gap = situation.gap() / Math.max(1, situation.bounds().size());
    return Weight.FAVOURITE / (1 + situation.usedSeconds() * gap / PATIENCE);
  }

  @Override
  public Search start(Assignment assignment) {
    return new SoloSearch() {
      @Override
      public void hear(Bounds bounds) {}

      @Override
      public Outlook run(Slice slice) {
        answer(assignment);
        return Outlook.FINISHED;
      }
    };
  }

  private void answer(Assignment assignment) {
    Model model = assignment.model();
    ReachRows rows = requireNonNull(model.reachRows());
    Seen known = assignment.shared().get(Seen.class, () -> new Seen(new BitSet(), rows.newWatch()));
    int[] candidate = assignment.shared().candidate;
    int[] holes = known.watch().holes(candidate == null ? new int[0] : candidate);
    int[] best = assignment.bounds().cover();
    if (candidate != null) {
      int[] mended = holes.length == 0 ? candidate : WatchedCover.of(model, candidate);
      if (model.value(mended) < model.value(best)) {
        best = mended;
        assignment.reporter().cover(mended);
      }
    }
    if (candidate == null || holes.length > 0) {
      Arrays.stream(known.watch().apart(holes, MOST_ENTRIES)).forEach(known.elements()::set);
      rows.note(this, known.elements().stream().toArray());
      assignment.reporter().standIn(presolved(model, known.watch(), rows.watched(), best));
    }
  }

  private Kernel presolved(Model model, Watch watch, int[] elements, int[] best) {
    WatchedPart part = WatchedPart.of(model, watch, elements, set -> true, best);
    int[] own = part.own(best);

    return Presolve.reduce(part.model(), own, reductions, Cores.ONE, () -> false)
        .startingFrom(own)
        .within(model.cover().setCount(), part.sets());
  }
}
