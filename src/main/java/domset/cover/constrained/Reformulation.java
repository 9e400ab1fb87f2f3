package domset.cover.constrained;

import domset.cover.Constraints;
import domset.cover.SetCover;
import domset.graph.CutVertices;
import domset.graph.Graph;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The same covers, stated so that more can be made of them.
 *
 * <p>An element needs k of its f sets just when every f - k + 1 of them hold a chosen one. Where
 * those are few, they replace it, and the instance is a plain one for all reductions and workers.
 *
 * <p>A connected cover of several sets has a chosen neighbour of each, and it has every cut vertex
 * that leaves no cover on one side.
 */
public final class Reformulation {
  // Beyond this growth, the relaxation of the plain form is too weak to be worth its other merits.
  private static final double MOST_GROWTH = 7;

  private Reformulation() {}

  /** Every element must have sets enough. */
  public static SetCover of(SetCover problem) {
    Constraints constraints = problem.constraints();
    Constraints.Needs needs = constraints.needs();
    Graph links = constraints.links();
    if (needs != null && constraints.kinds().size() == 1) {
      return growth(problem, needs) <= MOST_GROWTH * needs(needs) ? plain(problem, needs) : problem;
    }
    return links != null && needs == null ? constraints.on(strengthened(problem, links)) : problem;
  }

  private static double needs(Constraints.Needs needs) {
    return Math.max(1, Arrays.stream(needs.need()).max().orElse(1) - 1);
  }

  private static double growth(SetCover problem, Constraints.Needs needs) {
    double incidences = 0;
    for (int e = 0; e < problem.elementCount(); e++) {
      int others = problem.frequency(e) - (needs.owner()[e] < 0 ? 0 : 1);
      double subsets = 1;
      for (int i = 1; i < needs.need()[e] && needs.need()[e] <= others; i++) {
        subsets = subsets * (others - i + 1) / i;
      }
      incidences += subsets * Math.max(1, problem.frequency(e) - needs.need()[e] + 1);
    }
    return incidences > Runtime.getRuntime().maxMemory() / 200.0
        ? Double.POSITIVE_INFINITY
        : incidences / Math.max(1, problem.incidences());
  }

  private static SetCover plain(SetCover problem, Constraints.Needs needs) {
    List<int[]> elements = new ArrayList<>();
    for (int e = 0; e < problem.elementCount(); e++) {
      int owner = needs.owner()[e];
      int[] others = Arrays.stream(problem.setsOf(e)).filter(set -> set != owner).toArray();
      IntList subset = new IntList();
      if (owner >= 0) {
        subset.add(owner);
      }
      addSubsets(others, 0, Math.max(0, others.length - needs.need()[e] + 1), subset, elements);
    }
    return problem.over(elements);
  }

  /** It recurses only for the sets that it leaves out, which are few. */
  private static void addSubsets(
      int[] sets, int from, int wanted, IntList subset, List<int[]> into) {
    int mark = subset.size();
    for (int taken = 0; taken < wanted; taken++) {
      if (sets.length - from > wanted) {
        addSubsets(sets, from + taken + 1, wanted - taken, subset, into);
      }
      subset.add(sets[from + taken]);
    }
    into.add(subset.toArray());
    subset.truncate(mark);
  }

  private static SetCover strengthened(SetCover problem, Graph links) {
    List<int[]> elements = new ArrayList<>();
    BitSet ofNeighbours = new BitSet();
    for (int e = 0; e < problem.elementCount(); e++) {
      int[] sets = problem.setsOf(e);
      int[] centres = Arrays.stream(sets).filter(set -> isCentre(set, sets, links)).toArray();
      boolean open =
          centres.length > 0
              && sets.length > 1
              && problem.size(centres[0]) < problem.elementCount();
      elements.add(open ? Arrays.stream(sets).filter(set -> set != centres[0]).toArray() : sets);
      Arrays.stream(centres).forEach(ofNeighbours::set);
    }
    // Where each vertex needs itself or a neighbour, no side of a cut dominates another.
    boolean[] all = new boolean[problem.setCount()];
    Arrays.fill(all, true);
    if (ofNeighbours.cardinality() == problem.setCount() && problem.setCount() > 0) {
      CutVertices cuts = new CutVertices(links);
      cuts.search(0, all);
      IntStream.range(0, all.length)
          .filter(cuts::isCut)
          .forEach(set -> elements.add(new int[] {set}));
    }
    return problem.over(elements);
  }

  /** Whether the other sets are just its neighbours. */
  private static boolean isCentre(int set, int[] sets, Graph links) {
    return links.degree(set) == sets.length - 1
        && IntStream.range(0, links.degree(set))
            .allMatch(i -> Arrays.binarySearch(sets, links.neighbor(set, i)) >= 0);
  }
}
