package domset.solve;

import domset.cover.Goal;
import domset.cover.Model;
import domset.cover.ModelBuilder;
import domset.cover.Watching;
import domset.cover.constrained.FirstCover;
import domset.cover.constrained.WatchedCover;
import domset.graph.Domination;
import domset.graph.Question;
import domset.inverse.Centres;
import domset.inverse.Quota;
import java.math.BigDecimal;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The model that a solve works on: watched where that pays, and else listed.
 *
 * @param isSketch whether most sets were left out for lack of time or room, so that no bound of it
 *     holds
 * @param hint sets that cover all that can be covered, or none
 */
record Modelling(Model model, boolean isSketch, int[] hint) {
  // Even a run with no time at all gets the model that so little would build.
  private static final double LEAST_BUILDING_SECONDS = 0.1;

  Modelling(Model model, boolean isSketch) {
    this(model, isSketch, new int[0]);
  }

  /** A bound that holds even of a sketch. Under a budget, it is the value that nothing covers. */
  long firstBound() {
    if (model.objective() instanceof Goal goal) {
      return goal.leastValue();
    }
    if (model.coverage() != null) {
      return hint.length > 0 ? model.value(hint) : 0;
    }
    return model.cover().isUnicost() && !isSketch ? Math.min(1, model.cover().elementCount()) : 0;
  }

  /** Throws an {@link IllegalArgumentException} if all pairs are needed and do not fit. */
  static Modelling of(Question question, int[] start, Stage stage) {
    if (question.centres() > 0) {
      return new Modelling(Centres.model(question), false);
    }
    BigDecimal share = question.share();
    if (share != null) {
      Question budgeted = Quota.budgeted(question);
      Modelling listed = of(budgeted, start, stage);
      // Only a sketch that covers all it can tells whether the share can be met.
      Modelling full =
          listed.isSketch && listed.hint.length == 0
              ? sampled(
                  Watching.of(budgeted), WatchedCover.of(Watching.of(budgeted).model(), start))
              : listed;
      return new Modelling(Quota.model(full.model, share), full.isSketch, full.hint);
    }
    Watching watching = Watching.of(question);
    String obstacle = obstacle(watching, stage.settings());
    if (obstacle == null && watching.pays()) {
      return new Modelling(watching.model(), false);
    }
    if (question.budget() != null && (watching.pays() || !watching.fitsListed())) {
      int[] cover = WatchedCover.of(watching.model(), start);
      if (!watching.fitsListed()
          || Domination.cost(question, cover).compareTo(question.budget()) <= 0) {
        return sampled(watching, cover);
      }
    }
    if (obstacle != null) {
      watching.requireRoomFor(obstacle);
    }
    try {
      return new Modelling(
          ModelBuilder.of(
              question, () -> stage.seconds() > LEAST_BUILDING_SECONDS && stage.isOver()),
          false);
    } catch (CancellationException e) {
      Model sketch = ModelBuilder.sketch(question, start);
      // One that holds no solution says nothing, and a late answer is better than none.
      boolean usable =
          ModelBuilder.stranded(question, sketch).length == 0
              && FirstCover.of(sketch, new int[0]) != null;
      return new Modelling(usable ? sketch : ModelBuilder.of(question), usable);
    }
  }

  private static Modelling sampled(Watching watching, int[] cover) {
    return new Modelling(
        ModelBuilder.sketch(watching.question(), watching.withSample(cover)), true, cover);
  }

  private static @Nullable String obstacle(Watching watching, Settings settings) {
    if (settings.solutions > 0 || settings.roles) {
      return settings.roles ? "--roles" : "--solutions";
    }
    return settings.baseline ? "the baseline" : watching.obstacle();
  }
}
