package domset.solve;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.cover.constrained.Reformulation;
import domset.cover.presolve.Component;
import domset.cover.presolve.Presolve;
import domset.race.proof.Standings;
import domset.search.Bounds;
import domset.search.Shape;
import domset.search.listing.Swaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds out which sets are in every optimum, in some, and in none.
 *
 * <p>Presolve that keeps all optima settles many, and leaves components. Every optimum that is seen
 * shows some sets in and the others out, and so does each swap of one set for another. The sets
 * that have been seen only one way are then asked about all at once: with costs multiplied by a
 * large number, those always seen in cost one more, and those never seen in one less. An optimum of
 * that is an optimum with as much news as there can be; if it has none, the component is settled.
 *
 * <p>On a dense component costs would lose the fastest search. There it asks for an optimum with
 * any of the unseen sets, as one more element, and for one without each set that was always seen.
 */
final class RoleSearch {
  // Each sweep of swaps starts from where the last ended.
  private static final int SWEEPS = 8;
  // A race that has news is not run on to its proof for longer than this.
  private static final double PATIENCE_SECONDS = 0.3;
  private static final int LEAST_DENSE_SETS = 64;
  private static final long MOST_TOTAL = 1L << 60;

  final Roles roles = new Roles(new BitSet(), new BitSet(), new BitSet());

  private final Model model;
  private final Stage stage;
  private final Runnable onTurn;
  private final SplittableRandom random = new SplittableRandom(1);

  /** {@code onTurn} is called every few milliseconds. */
  RoleSearch(Model model, Stage stage, Runnable onTurn) {
    this.model = Reformulation.needsAsElements(model, Reformulation.MOST_GROWTH);
    this.stage = stage;
    this.onTurn = onTurn;
  }

  void run(int[] optimum) throws ExecutionException {
    int[] all = IntStream.range(0, model.cover().setCount()).toArray();
    Component whole = new Component(model, all, model.value(optimum), optimum);
    List<Component> parts =
        new ArrayList<>(
            model.isPlain()
                ? Presolve.keepingAll(model.cover(), optimum, stage::isOver).components()
                : List.of(whole));
    note(whole, optimum);
    // A free set does no harm in any optimum.
    Arrays.stream(all).filter(set -> model.cover().cost(set) == 0).forEach(roles.seenIn()::set);
    roles.settled().set(0, all.length);
    parts.forEach(part -> Arrays.stream(part.original()).forEach(roles.settled()::clear));
    parts.sort(Comparator.comparingInt(part -> part.problem().setCount()));
    for (Component part : parts) {
      see(part, part.cover());
    }
    for (Component part : parts) {
      SetCover problem = part.problem();
      boolean dense =
          problem.isUnicost()
              && problem.setCount() > LEAST_DENSE_SETS
              && Shape.of(problem, part.cover().length) != Shape.SPARSE;
      boolean fits = problem.totalCost() < MOST_TOTAL / (problem.setCount() + 2);
      if (part.model().isPlain() && (dense || !fits)) {
        askInTurn(part);
      } else if (fits) {
        askAtOnce(part);
      }
    }
  }

  private int[] open(Component part) {
    return IntStream.range(0, part.original().length)
        .filter(set -> roles.isOpen(part.original()[set]))
        .toArray();
  }

  private void askAtOnce(Component part) throws ExecutionException {
    SetCover problem = part.problem();
    int[] cover = part.cover();
    for (int[] open = open(part); open.length > 0 && !stage.isOver(); open = open(part)) {
      long factor = open.length + 1L;
      long[] costs =
          IntStream.range(0, problem.setCount())
              .mapToLong(set -> factor * problem.cost(set))
              .toArray();
      Arrays.stream(open)
          .forEach(set -> costs[set] += roles.seenIn().get(part.original()[set]) ? 1 : -1);
      Model tilted = part.model().withCosts(costs);
      long before = tilted.value(cover);
      Pipeline pipeline = new Pipeline(tilted, new Bounds(0, cover, before), true, stage);
      double began = stage.seconds();
      pipeline.run(
          () -> 0,
          () -> turn(pipeline).upper() < before && stage.seconds() > began + PATIENCE_SECONDS);
      Standings.Event end = turn(pipeline);
      if (end.upper() == before) {
        settleIf(end.lower() == before, part, open);
        return;
      }
      cover = pipeline.standings.cover();
      see(part, cover);
    }
  }

  private void askInTurn(Component part) throws ExecutionException {
    SetCover problem = part.problem();
    List<int[]> elements =
        IntStream.range(0, problem.elementCount()).mapToObj(problem::setsOf).toList();
    for (boolean news = true; news && !stage.isOver(); ) {
      int[] unseen =
          Arrays.stream(open(part))
              .filter(set -> !roles.seenIn().get(part.original()[set]))
              .toArray();
      news =
          unseen.length > 0
              && ask(
                  part,
                  problem.over(Stream.concat(elements.stream(), Stream.of(unseen)).toList()),
                  unseen);
    }
    for (int set : open(part)) {
      if (roles.isOpen(part.original()[set])
          && roles.seenIn().get(part.original()[set])
          && !stage.isOver()) {
        ask(
            part,
            problem.over(
                elements.stream()
                    .map(sets -> Arrays.stream(sets).filter(other -> other != set).toArray())
                    .toList()),
            new int[] {set});
      }
    }
  }

  /**
   * Says whether the narrowed instance still has an optimum. If it has none, these sets are
   * settled.
   */
  private boolean ask(Component part, SetCover narrowed, int[] sets) throws ExecutionException {
    Model plain = Model.of(narrowed);
    Pipeline pipeline =
        new Pipeline(
            plain, Bounds.of(plain, part.lower(), Greedy.quickCover(narrowed)), false, stage);
    pipeline.run(() -> 0, () -> turn(pipeline).lower() > part.lower());
    Standings.Event end = turn(pipeline);
    settleIf(end.lower() > part.lower(), part, sets);
    if (end.upper() == part.lower()) {
      see(part, pipeline.standings.cover());
    }
    return end.upper() == part.lower();
  }

  private Standings.Event turn(Pipeline pipeline) {
    onTurn.run();
    return pipeline.standings.view().latest();
  }

  private void settleIf(boolean proven, Component part, int[] sets) {
    Arrays.stream(sets)
        .filter(set -> proven)
        .forEach(set -> roles.settled().set(part.original()[set]));
  }

  private void see(Component part, int[] optimum) {
    SetCover problem = part.problem();
    if (!part.model().isSolution(optimum) || problem.cost(optimum) != part.lower()) {
      throw new SolveFailure(
          new IllegalStateException("a set that was to show roles is no minimum set"), null);
    }
    note(part, optimum);
    if (part.model().isPlain()) {
      Swaps swaps = new Swaps(problem, optimum);
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        swaps.sweep(
            random,
            (out, in) -> {
              roles.seenOut().set(part.original()[out]);
              roles.seenIn().set(part.original()[in]);
            });
      }
    }
  }

  private void note(Component part, int[] optimum) {
    boolean[] chosen = new boolean[part.original().length];
    Arrays.stream(optimum).forEach(set -> chosen[set] = true);
    for (int set = 0; set < chosen.length; set++) {
      (chosen[set] ? roles.seenIn() : roles.seenOut()).set(part.original()[set]);
    }
  }
}
