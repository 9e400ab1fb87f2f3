package domset.certificate;

import domset.cover.Program;
import domset.cover.SetCover;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Branches where the relaxation is most in doubt about a large and dear class. */
final class Branching {
  // If the relaxation is whole, on a class that it takes.
  private static final double TIE_BREAK = 1e-3;

  private Branching() {}

  /** A free class, and in a plain cover all that it dominates at this node after it. */
  static int[] group(Part part, Residual residual, Pricing pricing) {
    int[] classes = pricing.open.classes();
    Program program = pricing.open.program();
    SetCover pattern = program.blocks().get(0).pattern;
    double[] x = pricing.solution();
    int best = -1;
    double bestScore = -1;

    for (int v = 0; v < classes.length; v++) {
      double score = x[v] * (1 + TIE_BREAK - x[v]) * pattern.size(v) * (double) program.cost(v);
      if (score > bestScore && residual.isFree(classes[v])) {
        best = v;
        bestScore = score;
      }
    }
    int[] group =
        part.isPlain
            ? dominated(program, best, v -> residual.isFree(classes[v]))
            : new int[] {best};
    return Arrays.stream(group).map(v -> classes[v]).toArray();
  }

  /** A set that dominates this one and that none dominates, and then all that it dominates. */
  private static int[] dominated(Program program, int first, IntPredicate isFree) {
    SetCover pattern = program.blocks().get(0).pattern;
    int[] shared = shared(pattern, first);
    int leader = first;
    for (int v = 0; v < shared.length; v++) {
      if (shared[v] == pattern.size(first)
          && isFree.test(v)
          && program.cost(v) <= program.cost(first)
          && pattern.size(v) > pattern.size(leader)) {
        leader = v;
      }
    }
    int top = leader;
    int[] common = top == first ? shared : shared(pattern, top);
    return IntStream.concat(
            IntStream.of(top),
            IntStream.range(0, common.length)
                .filter(v -> v != top && common[v] == pattern.size(v))
                .filter(v -> isFree.test(v) && program.cost(v) >= program.cost(top)))
        .toArray();
  }

  /** For each set, how many rows it has in common with this one. */
  private static int[] shared(SetCover pattern, int set) {
    int[] shared = new int[pattern.setCount()];
    for (int i = pattern.setStart()[set]; i < pattern.setStart()[set + 1]; i++) {
      int row = pattern.setElements()[i];
      for (int j = pattern.elementStart()[row]; j < pattern.elementStart()[row + 1]; j++) {
        shared[pattern.elementSets()[j]]++;
      }
    }
    return shared;
  }
}
