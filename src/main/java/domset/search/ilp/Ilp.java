package domset.search.ilp;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.CliquePartition;
import domset.cover.constrained.RowPool;
import domset.graph.Constraint;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Search;
import domset.search.Situation;
import domset.search.Weight;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The {@code ilp} worker. */
public record Ilp(Mode mode) implements Algorithm {
  /** Which solver of OR-Tools gets the program, and how. */
  public enum Mode {
    /** By the component's shape. */
    AUTO,
    /** CP-SAT, core-guided. */
    CORE,
    /** SCIP, on linear relaxations. */
    LP
  }

  // The model in Java and in the solver, and the clauses or cuts that it learns in its first
  // minutes.
  private static final long BYTES_PER_INCIDENCE = 400;
  private static final long LEAST_BYTES = 16 << 20;

  // The first strategy is the best guess, and a later one seldom wins.
  private static final double LATER_STRATEGY_DISCOUNT = 30;

  // A turn lasts seconds, in which enumeration finishes most shallow components.
  private static final double SHALLOW_WEIGHT = 0.15;
  private static final double MIDDLE_WEIGHT = 0.6;
  // Within this part of the cover from its relaxation, cuts close what enumeration cannot.
  private static final double TIGHT_GAP = 0.08;
  // Cores prove the sparse components that are too wide to eliminate.
  private static final double SPARSE_WEIGHT = 10;
  // On a map, elimination or regions give in seconds a bound that cores never reach.
  private static final double OVERTAKEN_WEIGHT = 1.5;
  // It will not close such a gap, but nobody else narrows it from below.
  private static final double WIDE_GAP_WEIGHT = 3;

  // Costs keep presolve from folding a formula's gadgets, and then only its short rows tell it from
  // a road map, whose elements lie in about 3.5 sets.
  private static final double CLAUSE_FREQUENCY = 3;

  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public Set<Constraint> soundFor() {
    return Set.of(
        Constraint.CONNECTED, Constraint.INDEPENDENT, Constraint.MULTIPLE, Constraint.BUDGET);
  }

  @Override
  public Style style() {
    return Style.NATIVE;
  }

  @Override
  public boolean fits(Model model, int size) {
    SetCover problem = model.cover();
    // Native memory lies outside the heap, where running out kills the process.
    return problem.incidences() <= 5_000_000;
  }

  @Override
  public long bytes(Model model, int size) {
    SetCover problem = model.cover();
    return LEAST_BYTES + BYTES_PER_INCIDENCE * problem.incidences();
  }

  @Override
  public double weight(Situation situation) {
    double byShape =
        switch (situation.shape()) {
          case VERTEX_COVER -> Weight.OUTSIDER;
          case SHALLOW -> SHALLOW_WEIGHT;
          case MIDDLE -> isTight(situation) ? SPARSE_WEIGHT : MIDDLE_WEIGHT;
          case SPARSE -> sparseWeight(situation);
        };
    return byShape / (1 + LATER_STRATEGY_DISCOUNT * situation.running());
  }

  private static boolean isTight(Situation situation) {
    return !situation.proofIsNear() && situation.gap() < TIGHT_GAP * situation.bounds().size();
  }

  private static double sparseWeight(Situation situation) {
    if (!situation.model().isPlain()) {
      return situation.hasWideGap() ? Weight.OUTSIDER : Weight.FAVOURITE;
    }
    SetCover problem = situation.problem();
    boolean clauses = problem.incidences() < CLAUSE_FREQUENCY * problem.elementCount();
    if (!problem.isUnicost() && (situation.isFormula() || (clauses && !situation.proofIsNear()))) {
      return Weight.FAVOURITE;
    }
    if (!situation.isFormula()
        && (situation.isMap() || situation.overtaken() || situation.proofIsNear())) {
      return OVERTAKEN_WEIGHT;
    }
    return situation.hasWideGap() ? WIDE_GAP_WEIGHT : SPARSE_WEIGHT;
  }

  @Override
  public int strategies(Situation situation) {
    return Strategy.ranked(mode, situation.model()).size();
  }

  @Override
  public Search start(Assignment assignment) {
    SetCover problem = assignment.problem();
    Model model = assignment.model();
    List<Strategy> ranked = Strategy.ranked(mode, model);
    Strategy strategy = ranked.get(assignment.index() % ranked.size());
    boolean linear = strategy == Strategy.SCIP;
    CliquePartition cliques =
        !linear && model.isPlain() && CliquePartition.pays(problem)
            ? CliquePartition.of(problem)
            : null;
    SplittableRandom seeds = new SplittableRandom(assignment.seed());
    AtomicInteger turns = new AtomicInteger();
    AtomicReference<ScipSolve> scip = new AtomicReference<>();
    BiFunction<Model, Bounds, NativeSolve> solves =
        (instance, bounds) -> {
          int seed = seeds.nextInt(Integer.MAX_VALUE);
          ScipSolve last = scip.get();
          if (!linear || (last != null && last.wasTooCoarse())) {
            return new CpSatSolve(
                instance, cliques, linear ? Strategy.CUTS : strategy, bounds, seed);
          }
          ScipSolve next =
              ScipSolve.of(instance, bounds.cover(), seed, scipLimit(turns.getAndIncrement()));
          scip.set(next);
          return next;
        };
    if (model.generator() == null) {
      return new IlpSearch(assignment, bounds -> solves.apply(model, bounds));
    }
    RowPool pool = assignment.shared().get(RowPool.class, () -> new RowPool(model));
    return new IlpSearch(assignment, bounds -> new RowGenerationSolve(model, bounds, pool, solves));
  }

  /** Where SCIP cannot be interrupted at once, it must end by itself when its turn does. */
  private static @Nullable Duration scipLimit(int turn) {
    return LpInterrupt.INSTANCE != null ? null : Duration.ofSeconds(2L << (2 * Math.min(turn, 10)));
  }
}
