package domset.certificate;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * That the classes which stand in some rows cost at least so much. One of those rows needs a class
 * of one of the cases. The rows that this leaves have none of that case's classes, so its cost and
 * their lemmas add up.
 */
final class Lemma {
  /** One of the group is chosen, and the first can stand in for it. */
  record Case(int[] group, List<Lemma> rest, long cost) {}

  private final int row;
  private final List<Case> cases;
  private final Case best;
  private final BitSet classes;
  private int line;

  Lemma(int row, List<Case> cases, BitSet classes) {
    this.row = row;
    this.cases = cases;
    this.classes = classes;
    best = Collections.min(cases, Comparator.comparingLong(Case::cost));
  }

  long cost() {
    return best.cost;
  }

  /** Classes that cover its rows at that cost. */
  IntStream solution() {
    return IntStream.concat(
        IntStream.of(best.group[0]), best.rest.stream().flatMapToInt(Lemma::solution));
  }

  /** Writes it after those that it rests on. Returns its line, or zero if time or room ran out. */
  int write(Part part, Derivations lines, BooleanSupplier stop) {
    if (line > 0
        || stop.getAsBoolean()
        || !cases.stream()
            .flatMap(own -> own.rest.stream())
            .allMatch(rest -> rest.write(part, lines, stop) > 0)) {
      return line;
    }
    // No line is longer than the one with all its classes.
    long room = (3 + 4L * cases.size()) * part.bytes(classes.stream());
    if (lines.reserve(room)) {
      line = derive(part, lines);
      lines.release(room);
    }
    return line;
  }

  private int derive(Part part, Derivations lines) {
    int[] all = classes.stream().toArray();
    Terms objective = Terms.of(part.expand(all, i -> part.costs[all[i]]));
    int cutoff = lines.assume('L', cost() - 1, objective);
    int[] some = new int[cases.size()];
    int[] none = new int[cases.size()];
    Terms uncovered = new Terms().add(part.rowLine(row), 1);
    for (int i = 0; i < some.length; i++) {
      Terms group = Terms.of(part.expand(cases.get(i).group, c -> 1));
      some[i] = lines.assume('G', 1, group);
      none[i] = lines.assume('L', 0, group);
      uncovered.add(none[i], -1);
    }
    int contradiction = lines.contradict(uncovered);
    for (int i = 0; i < some.length; i++) {
      contradiction =
          lines.unsplit(
              contradiction, none[i], refute(cases.get(i), some[i], cutoff, part, lines), some[i]);
    }
    return lines.conclude(cost(), objective, cutoff, contradiction);
  }

  private int refute(Case own, int assumption, int cutoff, Part part, Derivations lines) {
    long paid = part.costs[own.group[0]];
    Terms terms = new Terms().add(cutoff, -1).add(assumption, paid);
    BitSet unused = (BitSet) classes.clone();
    for (Lemma rest : own.rest) {
      terms.add(rest.line, 1);
      unused.andNot(rest.classes);
    }
    for (int c : own.group) {
      terms.add(part.lowerBoundLine(c), part.costs[c] - paid);
      unused.clear(c);
    }
    unused.stream().forEach(c -> terms.add(part.lowerBoundLine(c), part.costs[c]));
    return lines.contradict(terms);
  }
}
