package domset.search.bds;

import domset.cover.Model;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Slice;
import domset.search.TreeSearch;
import java.util.Collections;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Answers "is there a cover of at most k sets?" for the trial sizes of algorithm BDS by Parra Inza,
 * Vakhania, Sigarreta and Hernández Mira. Their enumeration tests every subset; this one keeps
 * their priority list as the order among equals, and prunes: with prices while many sets are still
 * to be chosen, and on bit sets below that.
 */
final class BdsSearch implements TreeSearch {
  private final IntUnaryOperator bitsetDepth;
  private final Trail trail;
  private final @Nullable BitsetSearch bitsets;
  private final BranchAndBound priced;
  private final @Nullable OrbitalSearch orbital;

  /** For each trial size, {@code bitsetDepth} gives the most sets to go that are not priced. */
  BdsSearch(Assignment assignment, IntUnaryOperator bitsetDepth, Trail trail) {
    this.bitsetDepth = bitsetDepth;
    this.trail = trail;
    boolean unicost = counts(assignment.model());
    bitsets = unicost ? new BitsetSearch(assignment.problem(), trail) : null;
    priced = new BranchAndBound(assignment, trail, bitsets);
    orbital =
        !trail.needsOnlyOneCover() || !unicost
            ? null
            : new OrbitalSearch(assignment.problem(), trail, priced);
  }

  @Override
  public void hear(Bounds bounds) {
    if (bounds.upper() < trail.upper) {
      trail.incumbent = bounds.cover();
      trail.upper = bounds.upper();
      if (bitsets != null) {
        bitsets.reorder();
      }
    }
  }

  @Override
  public long nodes() {
    return trail.nodes;
  }

  @Override
  public Explored explore(Cube cube, long limit, Slice slice) {
    trail.enter(cube, limit, slice);
    int depth = cube.taken().length;
    if (trail.spent(depth) <= trail.limit && orbital != null) {
      orbital.start(depth, cube.share(), bitsetDepth.applyAsInt(trail.toGo(0)));
    } else if (trail.spent(depth) <= trail.limit) {
      priced.start(depth, cube.share(), bitsetDepth.applyAsInt(trail.toGo(0)));
    }
    Collections.reverse(trail.rest);
    return new Explored(trail.limit, trail.rest);
  }

  /** Gains on bit sets, and the depths at which orbits pay, count sets and elements once each. */
  static boolean counts(Model model) {
    return model.cover().isUnicost() && model.isPlain();
  }
}
