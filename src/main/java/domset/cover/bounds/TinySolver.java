package domset.cover.bounds;

import domset.cover.Model;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Solves a component of at most 64 sets and elements on the spot: a road map leaves thousands, and
 * mailing one costs more than solving it. Some set of the rarest uncovered element must be chosen,
 * so it tries each, and prunes with a packing of elements. It gives up after a fixed number of
 * nodes.
 *
 * <p>Under constraints, an element stays uncovered until its need is met, a chosen set shuts out
 * its rivals, and a cover that falls apart must take a neighbour of its first part.
 */
public final class TinySolver {
  private static final int MOST_NODES = 3_000;

  private final long[] elementsOf;
  private final long[] setsOf;
  private final long[] rivalsOf;
  private final long @Nullable [] linksOf;
  private final Rows rows;
  private final SetCover problem;
  private long best;
  private long bestCost;
  private int nodes;

  private TinySolver(Model model, int[] incumbent) {
    problem = model.cover();
    rows = model.covering();
    Graph links = model.links();
    linksOf = links == null ? null : masks(links);
    rivalsOf =
        model.packing().count() == 0 ? new long[problem.setCount()] : masks(model.conflicts());
    bestCost = problem.cost(incumbent);
    elementsOf = masks(problem.setStart(), problem.setElements());
    setsOf = masks(problem.elementStart(), problem.elementSets());
    for (int set : incumbent) {
      best |= 1L << set;
    }
  }

  /** A solution of least cost, or null when the component is too large or too hard. */
  public static int @Nullable [] solve(Model model, int[] incumbent) {
    SetCover problem = model.cover();
    if (problem.setCount() > Long.SIZE || problem.elementCount() > Long.SIZE) {
      return null;
    }
    TinySolver solver = new TinySolver(model, incumbent);
    solver.search(0, 0, -1L, -1L >>> (Long.SIZE - problem.elementCount()));
    if (solver.nodes > MOST_NODES) {
      return null;
    }
    int[] cover = new int[Long.bitCount(solver.best)];
    long left = solver.best;
    for (int i = 0; i < cover.length; i++, left &= left - 1) {
      cover[i] = Long.numberOfTrailingZeros(left);
    }
    return cover;
  }

  private static long[] masks(int[] start, int[] entries) {
    long[] masks = new long[start.length - 1];
    for (int row = 0; row < masks.length; row++) {
      for (int i = start[row]; i < start[row + 1]; i++) {
        masks[row] |= 1L << entries[i];
      }
    }
    return masks;
  }

  private static long[] masks(Graph graph) {
    long[] masks = new long[graph.vertexCount()];
    for (int v = 0; v < masks.length; v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        masks[v] |= 1L << graph.neighbor(v, i);
      }
    }
    return masks;
  }

  private void search(long chosen, long spent, long allowed, long uncovered) {
    if (++nodes > MOST_NODES) {
      return;
    }
    long branch = -1;
    long blocked = 0;
    long needed = spent;
    for (long left = uncovered; left != 0; left &= left - 1) {
      long options = setsOf[Long.numberOfTrailingZeros(left)] & allowed;
      if (Long.bitCount(options) < Long.bitCount(branch)) {
        branch = options;
      }
      if ((options & blocked) == 0) {
        blocked |= options;
        needed += cheapest(options);
      }
    }
    if (uncovered == 0 && needed < bestCost) {
      long first = firstPart(chosen);
      if (first == chosen) {
        best = chosen;
        bestCost = spent;
      } else {
        branch = neighbours(first) & allowed;
        needed += branch == 0 ? 0 : cheapest(branch);
      }
    }
    long open = allowed;
    for (; branch != 0 && needed < bestCost; branch &= open) {
      int set = mostUseful(branch, uncovered);
      open &= ~(1L << set);
      long next = chosen | (1L << set);
      search(next, spent + problem.cost(set), open & ~rivalsOf[set], unmet(next, uncovered, set));
    }
  }

  /** Those of the elements that are still short, now that this set is among the chosen. */
  private long unmet(long chosen, long elements, int set) {
    long unmet = elements & ~elementsOf[set];
    for (long left = rows.arePlain() ? 0 : elements & elementsOf[set];
        left != 0;
        left &= left - 1) {
      int element = Long.numberOfTrailingZeros(left);
      long lack = rows.need(element);
      for (int i = problem.elementStart()[element]; i < problem.elementStart()[element + 1]; i++) {
        lack -= (chosen >>> problem.elementSets()[i] & 1) * rows.factorInRow(i);
      }
      unmet |= lack > 0 ? 1L << element : 0;
    }
    return unmet;
  }

  /** The chosen sets that are linked to the first of them; all, if they need not be linked. */
  private long firstPart(long chosen) {
    long part = linksOf == null ? chosen : Long.lowestOneBit(chosen);
    for (long before = 0; part != before; part |= neighbours(part) & chosen) {
      before = part;
    }
    return part;
  }

  private long neighbours(long sets) {
    long all = 0;
    for (long left = sets; left != 0 && linksOf != null; left &= left - 1) {
      all |= linksOf[Long.numberOfTrailingZeros(left)];
    }
    return all;
  }

  private long cheapest(long sets) {
    long least = problem.isUnicost() || sets == 0 ? 1 : Long.MAX_VALUE;
    for (long left = problem.isUnicost() ? 0 : sets; left != 0; left &= left - 1) {
      least = Math.min(least, problem.cost(Long.numberOfTrailingZeros(left)));
    }
    return least;
  }

  private int mostUseful(long sets, long uncovered) {
    int useful = -1;
    double most = -1;
    for (long left = sets; left != 0; left &= left - 1) {
      int set = Long.numberOfTrailingZeros(left);
      double worth = Long.bitCount(elementsOf[set] & uncovered) / (problem.cost(set) + 0.5);
      if (worth > most) {
        most = worth;
        useful = set;
      }
    }
    return useful;
  }
}
