package domset.cover;

import domset.util.IntList;
import domset.util.LongList;
import domset.util.Packer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Linear rows over 0/1 variables: in each, the factors of the chosen variables add up to at least
 * its need. Immutable.
 *
 * <p>Which variable stands in which row is held as a {@link SetCover}, in both directions. Rows
 * whose factors are all alike store none, so plain covering rows are just that instance.
 */
public final class Rows {
  /** Its sets are the variables, and its elements the rows. Its costs mean nothing here. */
  public final SetCover pattern;

  /** Every factor, unless they are stored; every need likewise. */
  private final long uniform;

  private final long @Nullable [] byRow;
  private final long @Nullable [] byVariable;
  private final long @Nullable [] needs;

  /** The factors are in the order of the pattern's {@code elementSets}. */
  private Rows(SetCover pattern, long uniform, long @Nullable [] factors, long @Nullable [] needs) {
    this.pattern = pattern;
    this.uniform = factors == null || factors.length == 0 ? uniform : factors[0];
    byRow = areAll(factors, this.uniform) ? null : factors;
    byVariable = byRow == null ? null : transposed(pattern.transposed(), byRow);
    this.needs = areAll(needs, this.uniform) ? null : needs;
  }

  private static boolean areAll(long @Nullable [] values, long value) {
    return values == null || Arrays.stream(values).allMatch(each -> each == value);
  }

  /**
   * Values in the order of an instance's {@code setElements}, put in that of its {@code
   * elementSets}.
   */
  private static long[] transposed(SetCover instance, long[] values) {
    int[] next = instance.elementStart().clone();
    long[] other = new long[values.length];
    for (int i = 0; i < values.length; i++) {
      other[next[instance.setElements()[i]]++] = values[i];
    }
    return other;
  }

  /** Each element needs one of its sets. */
  public static Rows atLeastOne(SetCover pattern) {
    return new Rows(pattern, 1, null, null);
  }

  /** Each element may have one of its sets. */
  public static Rows atMostOne(SetCover pattern) {
    return new Rows(pattern, -1, null, null);
  }

  /**
   * Each element needs so many of its sets.
   *
   * @param owner for each element a set that is enough on its own, or -1
   */
  public static Rows atLeast(SetCover pattern, int[] need, int[] owner) {
    long[] factors = new long[pattern.incidences()];
    for (int row = 0; row < need.length; row++) {
      for (int i = pattern.elementStart()[row]; i < pattern.elementStart()[row + 1]; i++) {
        factors[i] = pattern.elementSets()[i] == owner[row] ? need[row] : 1;
      }
    }
    return of(pattern, factors, Arrays.stream(need).asLongStream().toArray());
  }

  /** The factors are in the order of the pattern's {@code elementSets}. */
  public static Rows of(SetCover pattern, long[] factors, long[] needs) {
    return new Rows(pattern, 1, factors, needs);
  }

  public int count() {
    return pattern.elementCount();
  }

  public long need(int row) {
    return needs == null ? uniform : needs[row];
  }

  /** The factor at a place of the pattern's {@code elementSets}. */
  public long factorInRow(int place) {
    return byRow == null ? uniform : byRow[place];
  }

  /** The factor at a place of the pattern's {@code setElements}. */
  public long factorOfVariable(int place) {
    return byVariable == null ? uniform : byVariable[place];
  }

  /** A row's factors times these values of the variables. */
  public double rowTimes(int row, double[] values) {
    return dot(pattern.elementStart(), pattern.elementSets(), byRow, row, values);
  }

  /** A variable's factors times these multipliers of the rows. */
  public double columnTimes(int variable, double[] multipliers) {
    return dot(pattern.setStart(), pattern.setElements(), byVariable, variable, multipliers);
  }

  private double dot(
      int[] start, int[] entries, long @Nullable [] factors, int line, double[] vector) {
    double sum = 0;
    if (factors == null) {
      for (int i = start[line]; i < start[line + 1]; i++) {
        sum += vector[entries[i]];
      }
      return sum * (double) uniform;
    }
    for (int i = start[line]; i < start[line + 1]; i++) {
      sum += vector[entries[i]] * factors[i];
    }
    return sum;
  }

  /** The variable that is enough on its own in a row that needs several others, or -1. */
  public int owner(int row) {
    for (int i = pattern.elementStart()[row]; i < pattern.elementStart()[row + 1]; i++) {
      if (factorInRow(i) > 1) {
        return pattern.elementSets()[i];
      }
    }
    return -1;
  }

  /** Whether each row just needs one of its variables. */
  public boolean arePlain() {
    return byRow == null && needs == null && uniform == 1;
  }

  /** What all of a row's variables add up to. */
  public long supply(int row) {
    int from = pattern.elementStart()[row];
    long sum = byRow == null ? uniform * pattern.frequency(row) : 0;
    for (int i = from; byRow != null && i < from + pattern.frequency(row); i++) {
      sum += byRow[i];
    }
    return sum;
  }

  /** The same without their signs. */
  public double magnitude(int row) {
    double sum = byRow == null ? (double) Math.abs(uniform) * pattern.frequency(row) : 0;
    for (int i = pattern.elementStart()[row];
        byRow != null && i < pattern.elementStart()[row + 1];
        i++) {
      sum += (double) Math.abs(byRow[i]);
    }
    return sum;
  }

  /**
   * For each row, by how much these variables fall short of its need; negative where they exceed
   * it.
   */
  public long[] lacks(int[] chosen) {
    long[] lack = new long[count()];
    Arrays.setAll(lack, this::need);
    for (int variable : chosen) {
      add(variable, -1, lack);
    }
    return lack;
  }

  /** Adds a variable's factors, times this, to a number for each row. */
  public void add(int variable, int times, long[] sums) {
    for (int i = pattern.setStart()[variable]; i < pattern.setStart()[variable + 1]; i++) {
      sums[pattern.setElements()[i]] += times * factorOfVariable(i);
    }
  }

  public boolean areMetBy(int[] chosen) {
    return count() == 0 || Arrays.stream(lacks(chosen)).allMatch(lack -> lack <= 0);
  }

  /**
   * These variables in these rows, both ascending, with new needs. No positive factor stays above
   * its row's need, which changes no 0/1 solution where all are positive.
   */
  Rows restrict(int[] variables, int[] rows, IntToLongFunction needOf) {
    IntList entries = new IntList();
    LongList factors = new LongList(0);
    int[] start = new int[variables.length + 1];
    long[] need = Arrays.stream(rows).mapToLong(needOf).toArray();
    for (int v = 0; v < variables.length; v++) {
      for (int i = pattern.setStart()[variables[v]];
          i < pattern.setStart()[variables[v] + 1];
          i++) {
        int whole = pattern.setElements()[i];
        int row = rows.length == count() ? whole : Arrays.binarySearch(rows, whole);
        if (row >= 0) {
          entries.add(row);
          if (byRow != null) {
            factors.add(Math.min(factorOfVariable(i), need[row]));
          }
        }
      }
      start[v + 1] = entries.size();
    }
    SetCover part = SetCover.ofRows(rows.length, start, entries.toArray());
    boolean capped = byRow == null && uniform > 1;
    long[] kept =
        byRow != null ? transposed(part, factors.toArray()) : capped ? cappedAt(need, part) : null;
    return new Rows(part, uniform, kept, need);
  }

  /** These variables in these rows, both ascending, with new needs and the factors as they are. */
  public Rows part(int[] variables, int[] rows, IntToLongFunction needOf) {
    int[] place = new int[pattern.setCount() < 8L * variables.length ? pattern.setCount() : 0];
    Arrays.fill(place, -1);
    for (int v = 0; v < variables.length && place.length > 0; v++) {
      place[variables[v]] = v;
    }
    IntList entries = new IntList();
    LongList factors = new LongList(0);
    int[] start = new int[rows.length + 1];
    for (int r = 0; r < rows.length; r++) {
      for (int i = pattern.elementStart()[rows[r]]; i < pattern.elementStart()[rows[r] + 1]; i++) {
        int whole = pattern.elementSets()[i];
        int variable = place.length > 0 ? place[whole] : Arrays.binarySearch(variables, whole);
        if (variable >= 0) {
          entries.add(variable);
          if (byRow != null) {
            factors.add(byRow[i]);
          }
        }
      }
      start[r + 1] = entries.size();
    }
    return new Rows(
        SetCover.ofRows(variables.length, start, entries.toArray()).transposed(),
        uniform,
        byRow == null ? null : factors.toArray(),
        Arrays.stream(rows).mapToLong(needOf).toArray());
  }

  private long[] cappedAt(long[] need, SetCover part) {
    long[] factors = new long[part.incidences()];
    for (int row = 0; row < need.length; row++) {
      Arrays.fill(
          factors,
          part.elementStart()[row],
          part.elementStart()[row + 1],
          Math.min(uniform, need[row]));
    }
    return factors;
  }

  /** These rows, and after them more that each need one of the given variables. */
  public Rows and(List<int[]> more) {
    List<int[]> all =
        Stream.concat(IntStream.range(0, count()).mapToObj(pattern::setsOf), more.stream())
            .toList();
    SetCover wider = SetCover.ofElements(pattern.setCount(), all);
    if (arePlain()) {
      return atLeastOne(wider);
    }
    long[] factors = new long[wider.incidences()];
    long[] need = new long[all.size()];
    Arrays.setAll(factors, i -> i < pattern.incidences() ? factorInRow(i) : 1);
    Arrays.setAll(need, row -> row < count() ? need(row) : 1);
    return of(wider, factors, need);
  }

  /** All but the pattern. */
  void pack(Packer out) {
    out.room(8).putLong(uniform);
    out.putLongs(byRow == null ? new long[0] : byRow);
    out.putLongs(needs == null ? new long[0] : needs);
  }

  static Rows unpack(SetCover pattern, Packer in) {
    long uniform = in.in().getLong();
    long[] factors = in.longs();
    long[] needs = in.longs();
    return new Rows(
        pattern, uniform, factors.length == 0 ? null : factors, needs.length == 0 ? null : needs);
  }
}
