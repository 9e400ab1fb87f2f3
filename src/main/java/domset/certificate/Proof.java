package domset.certificate;

import domset.util.Cores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * The derivation of a bound for a statement. A {@link Reduction} leaves parts, each gets a {@link
 * Tree}, and the last line adds up their bounds.
 */
final class Proof {
  // All trees get turns of the same length, so that a hopeless one starves no other.
  private static final long TURN_NANOS = 20_000_000;
  // A tree that closes within so many turns is shorter than the lemmas would be.
  private static final int ROUNDS_BEFORE_LEMMAS = 8;
  // The reductions and the making of parts leave this share of the time to the multipliers.
  private static final double SEARCH_SHARE = 0.5;

  private final Statement statement;
  private final Reduction reduction;
  private final Derivations lines;
  private final Frontier frontier;
  private final DoubleSupplier secondsLeft;
  private final List<Tree> trees = new ArrayList<>();
  private boolean hasAllParts;

  Proof(Statement statement, Derivations lines, Frontier frontier, DoubleSupplier secondsLeft) {
    this.statement = statement;
    this.lines = lines;
    this.frontier = frontier;
    this.secondsLeft = secondsLeft;
    reduction = new Reduction(statement);
  }

  /** Writes all the lines, and returns the bound that they prove. */
  long derive(int[] solution, Cores cores) {
    double kept = SEARCH_SHARE * Math.min(spareSeconds(), Integer.MAX_VALUE);
    if (statement.rows.arePlain()) {
      Dominance.apply(reduction, () -> spareSeconds() <= Math.max(0, kept));
    } else {
      Forcing.apply(reduction, lines, this::isOver);
    }
    plant(solution);
    grow(cores);
    cores.forEach(trees.size(), i -> trees.get(i).close());
    return addUp();
  }

  private double spareSeconds() {
    return secondsLeft.getAsDouble()
        - lines.secondsToEnd(frontier.likelyBytes() + statement.bytes());
  }

  private boolean isOver() {
    return spareSeconds() <= 0;
  }

  private void plant(int[] solution) {
    BitSet chosen = new BitSet();
    Arrays.stream(solution).forEach(chosen::set);
    hasAllParts =
        !isOver()
            && Part.of(reduction, lines)
                .allMatch(
                    part ->
                        trees.add(new Tree(part, part.classesOf(chosen), lines, frontier))
                            && !isOver());
  }

  private void grow(Cores cores) {
    // A root is one node, so the last and largest shares the cores in its steps instead.
    List<Tree> roots = growing(trees);
    if (!roots.isEmpty()) {
      cores.forEach(roots.size() - 1, i -> turn(roots.get(i), Cores.ONE, TURN_NANOS));
      turn(roots.get(roots.size() - 1), cores, 0);
    }
    List<Tree> left = growing(roots);
    for (int rounds = 0; !left.isEmpty(); rounds++) {
      List<Tree> now = left;
      if (rounds == ROUNDS_BEFORE_LEMMAS) {
        cores.forEach(now.size(), i -> now.get(i).tryLemmas(this::isOver));
      } else {
        int copies = (cores.count() + now.size() - 1) / now.size();
        cores.forEach(
            copies * now.size(), i -> turn(now.get(i % now.size()), Cores.ONE, TURN_NANOS));
      }
      left = growing(now);
    }
  }

  private List<Tree> growing(List<Tree> some) {
    return isOver() ? List.of() : some.stream().filter(Tree::isGrowing).toList();
  }

  private void turn(Tree tree, Cores cores, long nanos) {
    long end = System.nanoTime() + nanos;
    if (!isOver()) {
      tree.grow(cores, () -> System.nanoTime() >= end || isOver(), this::isOver);
    }
  }

  /** The payments, the forced variables and the parts, and what they leave of each cost. */
  private long addUp() {
    long[] slack = statement.costs.clone();
    Terms terms = new Terms();
    long bound = 0;
    for (int row = 0; row < reduction.payments.length; row++) {
      long payment = reduction.payments[row];
      if (payment > 0) {
        terms.add(statement.rowLine(row), statement.amount(payment));
        bound += payment;
        Arrays.stream(statement.rows.pattern.setsOf(row)).forEach(v -> slack[v] -= payment);
      }
    }
    for (Tree tree : trees) {
      if (tree.bound() > 0) {
        terms.add(tree.conclude(), statement.amount(1));
        bound += tree.bound();
        tree.part.objective().forEach((v, cost) -> slack[v] -= cost);
      }
    }
    for (int v = 0; v < slack.length; v++) {
      if (slack[v] < 0) {
        throw new IllegalStateException("the certificate charges a variable more than it costs");
      }
      boolean forced = reduction.forcedBy[v] > 0;
      terms.add(
          forced ? reduction.forcedBy[v] : statement.lowerBoundLine(v), statement.amount(slack[v]));
      bound += forced ? slack[v] : 0;
    }
    lines.add(Derivations.line("G " + statement.amount(bound) + " OBJ", "lin " + terms));
    return bound;
  }

  /** The best solution that the trees know, if each part has one. */
  Optional<int[]> solution() {
    return !hasAllParts
        ? Optional.empty()
        : Optional.of(
            reduction.lift(
                trees.stream()
                    .flatMapToInt(
                        tree -> Arrays.stream(tree.solution()).map(c -> tree.part.names[c]))));
  }
}
