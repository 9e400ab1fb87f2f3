package domset.cover.bounds;

import domset.cover.Program;
import domset.cover.Rows;
import java.util.Arrays;

/**
 * The Lagrangian bound of a program, from any multipliers. Give each row one of at least zero. A
 * variable's reduced cost is its cost less its factors times their multipliers. Every solution then
 * costs at least the needs times their multipliers, plus the reduced costs of its variables; and so
 * at least that sum with all the negative ones.
 *
 * <p>The multipliers are first rounded to whole multiples of a power of two. That only makes them
 * other multipliers, and every sum is then exact.
 */
public final class Lagrangian {
  // All terms together stay below this power of two, and no cost counts for more than twice that.
  private static final int BITS = 60;
  private static final int FINEST = 40;

  /** The numbers here count units of two to the minus this. */
  private final int shift;

  private final double perCost;
  private final long[] reduced;
  private final long bound;

  /** Takes the multipliers block by block. One that is negative or no number counts as zero. */
  public Lagrangian(Program program, double[][] multipliers) {
    this(program, multipliers, FINEST);
  }

  /** The same with at most so many binary places, for numbers that are to be written out. */
  public Lagrangian(Program program, double[][] multipliers, int places) {
    double size = 1;
    for (int b = 0; b < multipliers.length; b++) {
      Rows rows = program.blocks().get(b);
      for (int row = 0; row < rows.count(); row++) {
        size +=
            usable(multipliers[b][row]) * ((double) Math.abs(rows.need(row)) + rows.magnitude(row));
      }
    }
    shift = Math.min(places, BITS - 1 - Math.getExponent(size));
    perCost = Math.scalb(1.0, shift);
    reduced = new long[program.variables()];
    Arrays.setAll(reduced, v -> scaled(program.cost(v)));
    long sum = 0;
    for (int b = 0; b < multipliers.length; b++) {
      sum += charge(program.blocks().get(b), multipliers[b]);
    }
    for (long cost : reduced) {
      sum += Math.min(0, cost);
    }
    bound = sum;
  }

  private static double usable(double multiplier) {
    return multiplier > 0 ? Math.min(multiplier, 0x1p62) : 0;
  }

  /** Rounded down and capped, which only weakens the bound. */
  private long scaled(long cost) {
    return shift < 0
        ? cost >> Math.min(63, -shift)
        : Math.min(cost, (2L << BITS) >> shift) << shift;
  }

  /** Takes the rows' multiples off the reduced costs, and returns those of their needs. */
  private long charge(Rows rows, double[] multipliers) {
    int[] start = rows.pattern.elementStart();
    int[] variables = rows.pattern.elementSets();

    long sum = 0;
    for (int row = 0; row < multipliers.length; row++) {
      long multiplier = units(multipliers[row]);
      sum += multiplier * rows.need(row);
      for (int i = start[row], end = multiplier == 0 ? i : start[row + 1]; i < end; i++) {
        reduced[variables[i]] -= multiplier * rows.factorInRow(i);
      }
    }
    return sum;
  }

  private long ceiling(long units) {
    if (units <= 0) {
      return 0;
    }
    return shift >= 0
        ? ((units - 1) >> shift) + 1
        : Math.min(units, Long.MAX_VALUE >> Math.min(63, -shift)) << Math.min(63, -shift);
  }

  /** How many of its units make one of cost; zero if they are coarser than that. */
  public long unitsPerCost() {
    return (long) perCost;
  }

  /** A multiplier as it is counted. */
  public long units(double multiplier) {
    return (long) (usable(multiplier) * perCost);
  }

  /** No solution costs less. */
  public long lower() {
    return ceiling(bound);
  }

  /** No solution with this variable costs less. */
  public long lowerWith(int variable) {
    return ceiling(bound + Math.max(0, reduced[variable]));
  }

  /** No solution without it costs less. */
  public long lowerWithout(int variable) {
    return ceiling(bound - Math.min(0, reduced[variable]));
  }

  /** The bound before it is rounded up, to steer by. */
  public double value() {
    return Math.scalb((double) bound, -shift);
  }

  /** Only to compare with that of another variable. */
  public long reducedCost(int variable) {
    return reduced[variable];
  }
}
