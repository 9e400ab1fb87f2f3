package domset.certificate;

import domset.cover.Rows;
import domset.cover.SetCover;
import domset.graph.EdgeBuffer;
import domset.graph.Parts;
import domset.util.Marks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A component of what a {@link Reduction} has left, as a program of its own over classes. Its rows
 * and bounds are derived from the statement's when a proof first needs them.
 */
final class Part {
  final Rows rows;
  final long[] costs;

  /**
   * By class. The first of the statement's variables need not be the one that it is named after.
   */
  final int[][] members;

  final int[] names;

  /**
   * Whether it is a plain cover. Only there may a class have several members, and so exceed one.
   */
  final boolean isPlain;

  private final Reduction reduction;
  private final Statement statement;
  private final Derivations lines;
  private final int[] statedRows;
  private final int[] rowLines;
  private final int[] lowerBoundLines;

  private Part(Reduction reduction, int[] names, Derivations lines, Marks seen) {
    this.reduction = reduction;
    this.names = names;
    this.lines = lines;
    statement = reduction.statement;
    Rows stated = statement.rows;
    isPlain = stated.arePlain();
    members =
        Arrays.stream(names).mapToObj(name -> reduction.members(name, seen)).toArray(int[][]::new);
    costs = Arrays.stream(names).mapToLong(name -> reduction.costs[name]).toArray();
    statedRows =
        Arrays.stream(names)
            .flatMap(stated.pattern::elementsOf)
            .filter(row -> reduction.liveRow[row])
            .sorted()
            .distinct()
            .toArray();
    rows = stated.part(names, statedRows, this::need);
    rowLines = new int[statedRows.length];
    lowerBoundLines = new int[names.length];
  }

  /** The smallest first. Each is made when the stream comes to it. */
  static Stream<Part> of(Reduction reduction, Derivations lines) {
    SetCover pattern = reduction.statement.rows.pattern;
    EdgeBuffer links = new EdgeBuffer();
    for (int row = 0; row < pattern.elementCount(); row++) {
      int last = -1;
      for (int variable : reduction.liveRow[row] ? pattern.setsOf(row) : new int[0]) {
        if (reduction.liveClass[variable]) {
          links.add(variable, last < 0 ? variable : last);
          last = variable;
        }
      }
    }
    Parts parts =
        new Parts(
            links.build(pattern.setCount()),
            v ->
                reduction.liveClass[v]
                    && pattern.elementsOf(v).anyMatch(row -> reduction.liveRow[row]));
    Marks seen = new Marks(pattern.setCount());
    return IntStream.range(0, parts.count())
        .mapToObj(part -> Arrays.stream(parts.members(part)).sorted().toArray())
        .sorted(Comparator.comparingInt(names -> names.length))
        .map(names -> new Part(reduction, names, lines, seen));
  }

  /** What the forced variables leave of a row's need. */
  private long need(int row) {
    Rows stated = statement.rows;
    long need = stated.need(row);
    for (int i = stated.pattern.elementStart()[row];
        i < stated.pattern.elementStart()[row + 1];
        i++) {
      need -= reduction.forcedBy[stated.pattern.elementSets()[i]] > 0 ? stated.factorInRow(i) : 0;
    }
    return need;
  }

  /**
   * The classes that have any of these variables of the statement. They are a solution if those
   * are.
   */
  int[] classesOf(BitSet chosen) {
    return IntStream.range(0, names.length)
        .filter(c -> Arrays.stream(members[c]).anyMatch(chosen::get))
        .toArray();
  }

  long cost(int[] classes) {
    return Arrays.stream(classes).mapToLong(c -> costs[c]).sum();
  }

  /** The sum of these classes, each times its factor, in the statement's variables. */
  Map<Integer, Long> expand(int[] classes, IntToLongFunction factors) {
    Map<Integer, Long> sum = new TreeMap<>();
    for (int i = 0; i < classes.length; i++) {
      for (int variable : members[classes[i]]) {
        sum.merge(variable, factors.applyAsLong(i), Long::sum);
      }
    }
    return sum;
  }

  Map<Integer, Long> objective() {
    return expand(IntStream.range(0, names.length).toArray(), c -> costs[c]);
  }

  /** Room for a line that has these classes. */
  long bytes(IntStream classes) {
    return Derivations.LINE_BYTES
        + Terms.MOST_BYTES * classes.mapToLong(c -> members[c].length).sum();
  }

  /** Room for all its rows and bounds, and for the three lines that have its objective. */
  long ownBytes() {
    long bytes = 0;
    for (int c = 0; c < names.length; c++) {
      bytes += (members[c].length > 1 ? 5 : 3) * bytes(IntStream.of(c));
    }
    for (int row = 0; row < statedRows.length; row++) {
      int stated = statement.rows.pattern.frequency(statedRows[row]);
      bytes +=
          isAsStated(row)
              ? 0
              : bytes(Arrays.stream(rows.pattern.setsOf(row))) + (long) Terms.MOST_BYTES * stated;
    }
    return bytes;
  }

  private boolean isAsStated(int row) {
    return rows.pattern.frequency(row) == statement.rows.pattern.frequency(statedRows[row])
        && statement.sign(statedRows[row]) > 0
        && Arrays.stream(rows.pattern.setsOf(row)).allMatch(c -> members[c].length == 1);
  }

  /** The line that says that a class is not negative. */
  synchronized int lowerBoundLine(int c) {
    if (members[c].length == 1) {
      return statement.lowerBoundLine(names[c]);
    }
    if (lowerBoundLines[c] == 0) {
      Terms bounds = new Terms();
      Arrays.stream(members[c]).forEach(v -> bounds.add(statement.lowerBoundLine(v), 1));
      lowerBoundLines[c] = lines.combine(0, Terms.of(expand(new int[] {c}, i -> 1)), bounds);
    }
    return lowerBoundLines[c];
  }

  int upperBoundLine(int c) {
    if (members[c].length > 1) {
      throw new IllegalStateException("a class of several has no upper bound");
    }
    return statement.upperBoundLine(names[c]);
  }

  synchronized int rowLine(int row) {
    if (rowLines[row] == 0) {
      rowLines[row] = isAsStated(row) ? statement.rowLine(statedRows[row]) : derive(row);
    }
    return rowLines[row];
  }

  /** The stated row, with bounds that make up each variable's difference. */
  private int derive(int row) {
    int first = rows.pattern.elementStart()[row];
    Map<Integer, Long> wanted = expand(rows.pattern.setsOf(row), i -> rows.factorInRow(first + i));
    Map<Integer, Long> difference = new TreeMap<>(wanted);
    Rows stated = statement.rows;
    int source = statedRows[row];
    for (int i = stated.pattern.elementStart()[source];
        i < stated.pattern.elementStart()[source + 1];
        i++) {
      difference.merge(stated.pattern.elementSets()[i], -stated.factorInRow(i), Long::sum);
    }
    Terms terms = new Terms().add(statement.rowLine(source), statement.sign(source));
    difference.forEach(
        (v, factor) ->
            terms.add(
                factor < 0
                    ? statement.upperBoundLine(v)
                    : reduction.forcedBy[v] > 0
                        ? reduction.forcedBy[v]
                        : statement.lowerBoundLine(v),
                factor));
    return lines.combine(rows.need(row), Terms.of(wanted), terms);
  }
}
