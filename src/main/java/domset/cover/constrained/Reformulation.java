package domset.cover.constrained;

import domset.cover.Model;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.graph.Constraint;
import domset.graph.CutVertices;
import domset.graph.Graph;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Ways to state the same solutions so that more can be made of them. Each keeps the sets as they
 * are.
 */
public final class Reformulation {
  /** Beyond this growth of its rows, a walk or an enumeration does better on the needs. */
  public static final double MOST_GROWTH = 7;

  private Reformulation() {}

  /**
   * An element needs k of its f sets just when every f - k + 1 of them hold a chosen one. Where
   * those grow the rows at most so much for each further need, and nothing else is asked, they
   * replace it, and the model is a plain one for all reductions and workers. Every element must
   * have sets enough.
   */
  public static Model needsAsElements(Model model, double growth) {
    if (!model.kinds().equals(Set.of(Constraint.MULTIPLE))) {
      return model;
    }
    Rows rows = model.covering();
    SetCover cover = model.cover();
    double incidences = 0;
    long most = 2;
    for (int e = 0; e < rows.count(); e++) {
      int others = rows.need(e) == 1 ? 0 : cover.frequency(e) - (rows.owner(e) < 0 ? 0 : 1);
      double subsets = 1;
      for (int i = 1; i < rows.need(e) && rows.need(e) <= others; i++) {
        subsets = subsets * (others - i + 1) / i;
      }
      incidences += subsets * Math.max(1, cover.frequency(e) - rows.need(e) + 1);
      most = Math.max(most, rows.need(e));
    }

    if (incidences
        > Math.min(
            Runtime.getRuntime().maxMemory() / 200.0, growth * (most - 1) * cover.incidences())) {
      return model;
    }
    List<int[]> elements = new ArrayList<>();
    for (int e = 0; e < rows.count(); e++) {
      int[] others = sets(rows, e, false);
      IntList subset = new IntList();
      Arrays.stream(sets(rows, e, true)).forEach(subset::add);
      addSubsets(others, 0, (int) Math.max(0, others.length - rows.need(e) + 1), subset, elements);
    }
    return Model.of(cover.over(elements));
  }

  /**
   * The sets of a row that are enough on their own, or else those that count once. There are no
   * others.
   */
  private static int[] sets(Rows rows, int row, boolean enough) {
    return IntStream.range(rows.pattern.elementStart()[row], rows.pattern.elementStart()[row + 1])
        .filter(i -> (rows.factorInRow(i) >= rows.need(row)) == enough)
        .map(i -> rows.pattern.elementSets()[i])
        .toArray();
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

  /**
   * A connected cover of several sets has a chosen neighbour of each, and it has every cut vertex
   * that leaves no cover on one side. This is for a model that asks for links alone.
   */
  public static Model neighboursOfTheChosen(Model model) {
    Graph links = model.links();
    if (links == null || model.kinds().size() > 1) {
      return model;
    }
    SetCover cover = model.cover();
    // Sums tell at once which sets an element may be the neighbourhood of.
    long[] sums = new long[cover.setCount()];
    for (int set = 0; set < sums.length; set++) {
      sums[set] = mix(set);
      for (int i = 0; i < links.degree(set); i++) {
        sums[set] += mix(links.neighbor(set, i));
      }
    }
    List<int[]> elements = new ArrayList<>();
    BitSet centres = new BitSet();
    for (int e = 0; e < cover.elementCount(); e++) {
      int[] sets = cover.setsOf(e);
      int at = centre(sets, sums, centres, links);
      if (at >= 0) {
        centres.set(sets[at]);
      }
      if (at >= 0 && sets.length > 1 && cover.size(sets[at]) < cover.elementCount()) {
        sets[at] = sets[sets.length - 1];
        sets = Arrays.copyOf(sets, sets.length - 1);
      }
      elements.add(sets);
    }
    // Where each vertex needs itself or a neighbour, no side of a cut dominates another.
    if (centres.cardinality() == cover.setCount() && cover.setCount() > 0) {
      boolean[] all = new boolean[cover.setCount()];
      Arrays.fill(all, true);
      CutVertices cuts = new CutVertices(links);
      cuts.search(0, all);
      IntStream.range(0, all.length)
          .filter(cuts::isCut)
          .forEach(set -> elements.add(new int[] {set}));
    }
    return model.withCovering(Rows.atLeastOne(cover.over(elements)));
  }

  private static long mix(int set) {
    long mixed = (set + 1) * 0x9E3779B97F4A7C15L;
    return mixed * (mixed >>> 29 | 1);
  }

  /** The place of a set whose neighbours are just the others, and that is not yet known; or -1. */
  private static int centre(int[] sets, long[] sums, BitSet known, Graph links) {
    long sum = 0;
    for (int set : sets) {
      sum += mix(set);
    }
    for (int at = 0; at < sets.length; at++) {
      int set = sets[at];
      boolean fits = sums[set] == sum && !known.get(set) && links.degree(set) == sets.length - 1;
      for (int i = 0; fits && i < links.degree(set); i++) {
        fits = links.neighbor(set, i) == sets[i < at ? i : i + 1];
      }
      if (fits) {
        return at;
      }
    }
    return -1;
  }
}
