package domset.solve;

import domset.cover.Model;
import domset.cover.ModelBuilder;
import domset.cover.Watching;
import domset.cover.constrained.FirstCover;
import domset.cover.constrained.WatchedCover;
import domset.graph.Domination;
import domset.graph.Question;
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

  /** The one lower bound that a sketch has: under a budget, the value that nothing covers. */
  long boundOfSketch() {
    return hint.length > 0 && model.coverage() != null ? model.value(hint) : 0;
  }

  /** Throws an {@link IllegalArgumentException} if all pairs are needed and do not fit. */
  static Modelling of(Question question, int[] start, Stage stage) {
    Watching watching = Watching.of(question);
    String obstacle = obstacle(watching, stage.settings());
    if (obstacle == null && watching.pays()) {
      return new Modelling(watching.model(), false);
    }
    if (question.budget() != null && (watching.pays() || !watching.fitsListed())) {
      int[] cover = WatchedCover.of(watching.model(), start);
      if (!watching.fitsListed()
          || Domination.cost(question, cover).compareTo(question.budget()) <= 0) {
        return new Modelling(
            ModelBuilder.sketch(question, watching.withSample(cover)), true, cover);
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

  private static @Nullable String obstacle(Watching watching, Settings settings) {
    if (settings.solutions > 0 || settings.roles) {
      return settings.roles ? "--roles" : "--solutions";
    }
    return settings.baseline ? "the baseline" : watching.obstacle();
  }
}
