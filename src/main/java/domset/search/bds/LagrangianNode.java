package domset.search.bds;

import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.CheapBounds;
import domset.cover.bounds.Core;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A node of {@link BranchAndBound}: what is left of the instance as plain lists, and a price per
 * element.
 *
 * <p>A set's reduced cost is its cost less the prices of its elements. Whatever the prices, as long
 * as none is negative, a cover costs at least what the prices add up to, plus the reduced cost of
 * each of its sets. Counting every negative reduced cost gives the Lagrangian bound. Subgradient
 * steps with momentum raise it, starting from the parent's prices. This is the hot loop of {@code
 * bds}, so it keeps its own sums, in ints and over what is left at the node.
 */
class LagrangianNode {

  private static final float STEP = 1.8f;

  // Taking a set of the scarcest element is about this many even shares of the work.
  private static final double TAKE = 1.2;

  /**
   * Candidate c is set {@code sets[c]}, and holds {@code entries[start[c] .. start[c + 1] - 1]}.
   */
  final int[] sets;

  final int[] cost;
  final int[] start;
  final int[] entries;

  /** The reduced costs at the prices of the best bound. */
  final int[] reduced;

  /** How often of late each candidate's reduced cost was negative: nearly its fractional value. */
  final float[] usage;

  final int[] price;
  int count;
  int elements;
  final Units units;

  /**
   * After {@link #choose}: the part of the node's work that lies in taking that set; one if it is
   * forced.
   */
  double takeShare;

  /** Scratch space that all depths share. */
  static final class Scratch {
    Pace pace = Pace.QUICK;
    final int[] price;
    final float[] direction;
    final int[] lack;
    final int[] reduced;
    final int[] negative;
    final int[] sums;
    final int[] renamed;

    final int[] holders;
    final float[] supply;

    Scratch(Model model) {
      SetCover problem = model.cover();
      holders = new int[problem.elementCount()];
      supply = new float[holders.length];
      price = new int[problem.elementCount()];
      direction = new float[price.length];
      lack = new int[price.length];
      reduced = new int[problem.setCount()];
      negative = new int[problem.setCount() + 1];
      sums = new int[MulticoverNode.entries(model.covering()) + 1];
      renamed = new int[price.length];
    }
  }

  LagrangianNode(Units units, int candidates, int elements, int incidences) {
    this.units = units;
    sets = new int[candidates];
    cost = new int[candidates];
    start = new int[candidates + 1];
    entries = new int[incidences + 1];
    reduced = new int[candidates];
    usage = new float[candidates];
    price = new int[elements];
  }

  /** The whole instance. */
  static LagrangianNode of(Model model, Units units) {
    SetCover problem = model.cover();
    LagrangianNode whole =
        new LagrangianNode(units, problem.setCount(), problem.elementCount(), problem.incidences());
    whole.count = problem.setCount();
    whole.elements = problem.elementCount();
    Arrays.setAll(whole.sets, set -> set);
    System.arraycopy(units.cost, 0, whole.cost, 0, whole.count);
    System.arraycopy(problem.setStart(), 0, whole.start, 0, whole.start.length);
    System.arraycopy(problem.setElements(), 0, whole.entries, 0, problem.incidences());
    double[] known = problem.isUnicost() ? null : Core.prices(problem);
    for (int e = 0; e < whole.elements; e++) {
      whole.price[e] = units.price(known != null ? known[e] : CheapBounds.leastPrice(problem, e));
    }
    MaximumCoverage coverage = model.coverage();
    return coverage != null
        ? CoverageNode.of(whole, coverage)
        : model.covering().arePlain() ? whole : MulticoverNode.of(whole, model.covering());
  }

  /** Takes over another node's candidates, costs and prices. */
  void copy(LagrangianNode other) {
    count = other.count;
    elements = other.elements;
    System.arraycopy(other.sets, 0, sets, 0, count);
    System.arraycopy(other.cost, 0, cost, 0, count);
    System.arraycopy(other.price, 0, price, 0, elements);
  }

  /** Reports the path if it is a solution, and says whether a better one may lie below. */
  boolean enter(Trail trail, int depth, boolean[] banned) {
    if (elements == 0) {
      trail.improve(depth);
    }
    return elements > 0;
  }

  /**
   * The candidate to branch on, or -1: a forced set, or else the best of those that hold scarce
   * elements.
   */
  int choose(long slack, Scratch scratch) {
    int[] holders = scratch.holders;
    float[] supply = scratch.supply;
    Arrays.fill(holders, 0, elements, 0);
    Arrays.fill(supply, 0, elements, 0);
    int cheapest = 0;
    for (int c = 0; c < count; c++) {
      cheapest = reduced[c] < reduced[cheapest] ? c : cheapest;
      // A set that would use up the slack is hardly a choice at all.
      float room = 1 - Math.max(0, reduced[c]) / (slack + 1f);
      for (int i = start[c]; i < start[c + 1]; i++) {
        holders[entries[i]]++;
        supply[entries[i]] += room * room;
      }
    }
    deductNeeds(holders, supply);
    int rarest = 0;
    float scarcest = Float.MAX_VALUE;
    for (int e = 0; e < elements; e++) {
      rarest = holders[e] < holders[rarest] ? e : rarest;
      scarcest = Math.min(scarcest, supply[e]);
      supply[e] = 1 / (0.1f + supply[e]);
    }
    if (holders[rarest] <= 1 || -reduced[cheapest] > slack) {
      takeShare = 1;
      return holders[rarest] <= 0 ? -1 : holders[rarest] == 1 ? holder(rarest) : cheapest;
    }
    takeShare = Math.min(0.45, TAKE / (0.5 + scarcest));
    int best = 0;
    float most = 0;
    for (int c = 0; c < count; c++) {
      float worth = 0;
      for (int i = start[c]; i < start[c + 1]; i++) {
        worth += supply[entries[i]];
      }
      worth *= undecidedness(c) * (cost[c] + 1f);
      best = worth > most ? c : best;
      most = Math.max(most, worth);
    }
    return best;
  }

  /**
   * Branching on a set moves the bound on both sides only if the relaxation takes it in part. So
   * this is greatest at a usage of about 0.6, and small but not zero for a set that is never or
   * always taken.
   */
  final float undecidedness(int candidate) {
    return (0.05f + usage[candidate]) * (1.3f - usage[candidate]);
  }

  /** How far above the bound that would do the steps aim. */
  float aim(Pace pace, long enough) {
    return pace.aim() * units.mean;
  }

  /** A node with room for any part of this one: that one, if it has. */
  LagrangianNode roomForAPart(@Nullable LagrangianNode spare) {
    if (spare != null
        && spare.sets.length >= count
        && spare.price.length >= elements
        && spare.entries.length > start[count]) {
      return spare;
    }
    // Half as much again, so that few depths are ever made twice.
    return sibling(count + count / 2, elements + elements / 2, start[count] + start[count] / 2);
  }

  /** An empty node of the same kind. */
  LagrangianNode sibling(int candidates, int elementCount, int incidences) {
    return new LagrangianNode(units, candidates, elementCount, incidences);
  }

  /** Turns each element's number of holders into one more than it can spare. */
  void deductNeeds(int[] holders, float[] supply) {}

  /** What the elements pay at these prices. Each gets its need as its lack. */
  long payments(int[] trial, int[] lack) {
    long sum = 0;
    for (int e = 0; e < elements; e++) {
      sum += trial[e];
      lack[e] = 1;
    }
    return sum;
  }

  /** Marks a candidate's elements as covered, for {@link #narrow}. */
  void cover(int candidate, int[] renamed) {
    for (int i = start[candidate]; i < start[candidate + 1]; i++) {
      renamed[entries[i]] = -1;
    }
  }

  /** The first candidate that holds an element, or -1. */
  int holder(int element) {
    for (int c = 0; c < count; c++) {
      if (Arrays.binarySearch(entries, start[c], start[c + 1], element) >= 0) {
        return c;
      }
    }
    return -1;
  }

  /** Becomes another node, less its banned sets and the elements marked negative. */
  void narrow(LagrangianNode from, int[] renamed, boolean[] banned) {
    int kept = 0;
    for (int e = 0; e < from.elements; e++) {
      if (renamed[e] >= 0) {
        price[kept] = from.price[e];
        renamed[e] = kept++;
      }
    }
    elements = kept;
    int n = 0;
    int at = 0;
    for (int c = 0; c < from.count; c++) {
      if (!banned[from.sets[c]]) {
        start[n] = at;
        for (int i = from.start[c], end = from.start[c + 1]; i < end; i++) {
          int element = renamed[from.entries[i]];
          entries[at] = element;
          at += ~element >>> 31;
        }
        sets[n] = from.sets[c];
        cost[n] = from.cost[c];
        usage[n] = from.usage[c];
        n += at > start[n] ? 1 : 0;
      }
    }
    start[n] = at;
    count = n;
  }

  /** Drops the banned sets in place. */
  void drop(boolean[] banned) {
    int n = 0;
    int at = 0;
    for (int c = 0; c < count; c++) {
      int from = start[c];
      int length = start[c + 1] - from;
      if (!banned[sets[c]]) {
        System.arraycopy(entries, from, entries, at, length);
        start[n] = at;
        sets[n] = sets[c];
        cost[n] = cost[c];
        usage[n] = usage[c];
        reduced[n++] = reduced[c];
        at += length;
      }
    }
    start[n] = at;
    count = n;
  }

  /** Returns the best bound of these rounds, and stops early once it is above {@code enough}. */
  long raise(long enough, int rounds, Scratch scratch) {
    System.arraycopy(price, 0, scratch.price, 0, elements);
    Arrays.fill(scratch.direction, 0, elements, 0);
    long best = Long.MIN_VALUE;
    float step = STEP;
    for (int round = 0; round < rounds; round++) {
      long bound = evaluate(scratch);
      if (bound > enough) {
        return bound;
      }
      if (bound > best) {
        best = bound;
        System.arraycopy(scratch.price, 0, price, 0, elements);
        System.arraycopy(scratch.reduced, 0, reduced, 0, count);
      } else {
        step *= scratch.pace.decay();
      }
      move(scratch, step * (float) (enough + (long) aim(scratch.pace, enough) - bound));
    }
    return best;
  }

  /** The bound at the scratch prices, with the reduced costs and what each element lacks. */
  long evaluate(Scratch scratch) {
    int[] trial = scratch.price;
    int[] lack = scratch.lack;
    int[] sums = scratch.sums;
    float memory = scratch.pace.memory();
    long bound = payments(trial, lack);
    // One running sum over all sets: a loop per set would mispredict its end every time.
    for (int i = 0, sum = 0, end = start[count]; i < end; i++) {
      sum += trial[entries[i]];
      sums[i + 1] = sum;
    }
    int negatives = 0;
    for (int c = 0; c < count; c++) {
      int net = cost[c] - (sums[start[c + 1]] - sums[start[c]]);
      scratch.reduced[c] = net;
      scratch.negative[negatives] = c;
      negatives += net >>> 31;
      // The small term keeps it clear of subnormal numbers, which are slow.
      usage[c] = usage[c] * memory + 1e-6f;
    }
    for (int k = 0; k < negatives; k++) {
      int c = scratch.negative[k];
      bound += scratch.reduced[c];
      usage[c] += 1 - memory;
      for (int i = start[c], end = start[c + 1]; i < end; i++) {
        lack[entries[i]]--;
      }
    }
    return bound;
  }

  void move(Scratch scratch, float distance) {
    int[] trial = scratch.price;
    float[] direction = scratch.direction;
    float momentum = scratch.pace.momentum();
    float norm = 1e-3f;
    for (int e = 0; e < elements; e++) {
      // A price of zero cannot fall, so its lack counts for nothing.
      float towards = Math.max(-trial[e], scratch.lack[e]) + momentum * direction[e];
      direction[e] = towards;
      norm += towards * towards;
    }
    float scale = Math.min(units.mean, distance / norm);
    int ceiling = units.ceiling;
    for (int e = 0; e < elements; e++) {
      trial[e] = Math.min(ceiling, Math.max(0, trial[e] + (int) (scale * direction[e])));
    }
  }
}
