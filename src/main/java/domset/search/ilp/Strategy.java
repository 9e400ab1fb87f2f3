package domset.search.ilp;

import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.SetCover;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The different ways in which OR-Tools can go about the program. */
enum Strategy {
  /** CP-SAT, raising the bound by unsatisfiable cores. */
  CORES,
  /** The same after probing, which finds other cores. */
  PROBED_CORES,
  /** CP-SAT, branching on linear relaxations with cuts, and learning clauses. */
  CUTS,
  /** The same with many rounds of clique and zero-half cuts alone, which suit short rows. */
  ODD_CUTS,
  /** SCIP, branching on linear relaxations. */
  SCIP;

  // Cores are as long as the elements are frequent, and long cores teach little.
  private static final double LEAST_FREQUENCY_FOR_LP = 6.5;
  // Beyond this SCIP finishes no linear program, and is deaf to a stop for seconds while it sets
  // one up.
  private static final int MOST_INCIDENCES_FOR_LP = 500_000;

  // SCIP takes numbers that differ by a millionth for equal, and may then cut off the optimum.
  private static final long GREATEST_FOR_SCIP = 1_000_000;

  boolean usesCuts() {
    return this == CUTS || this == ODD_CUTS;
  }

  /** Those worth running, likeliest first. */
  static List<Strategy> ranked(Ilp.Mode mode, Model model) {
    SetCover problem = model.cover();
    if (mode != Ilp.Mode.CORE && !fitsFloatingPoint(model)) {
      return List.of(CUTS, CORES);
    }
    if (mode == Ilp.Mode.LP) {
      return List.of(SCIP);
    }
    if (mode == Ilp.Mode.CORE || problem.incidences() > MOST_INCIDENCES_FOR_LP) {
      return List.of(CORES, PROBED_CORES);
    }
    // Only CP-SAT is believed when it finds no cover, and it starts far sooner for each round of
    // separators.
    if (model.generator() != null) {
      return List.of(CORES, CUTS);
    }
    if (model.packing().count() > 0) {
      return List.of(CUTS, CORES);
    }
    boolean frequent = problem.incidences() >= LEAST_FREQUENCY_FOR_LP * problem.elementCount();
    // On roads and formulas with costs, these cuts close most of the gap that SCIP leaves.
    if (!problem.isUnicost() && model.isPlain() && !frequent) {
      return List.of(ODD_CUTS, SCIP);
    }
    // With costs the relaxation is far tighter, and cores are many more.
    if (!problem.isUnicost() || !model.isPlain()) {
      return List.of(SCIP, CUTS);
    }
    return frequent
        ? List.of(SCIP, CORES, CUTS, PROBED_CORES)
        : List.of(CORES, SCIP, PROBED_CORES, CUTS);
  }

  private static boolean fitsFloatingPoint(Model model) {
    MaximumCoverage coverage = model.coverage();
    SetCover cover = model.cover();
    LongStream numbers =
        coverage != null
            ? LongStream.concat(LongStream.of(coverage.budget()), Arrays.stream(coverage.values()))
            : IntStream.range(0, cover.isUnicost() ? 0 : cover.setCount()).mapToLong(cover::cost);
    return numbers.allMatch(number -> number < GREATEST_FOR_SCIP);
  }
}
