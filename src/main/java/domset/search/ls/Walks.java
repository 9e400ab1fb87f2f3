package domset.search.ls;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Core;
import domset.graph.Constraint;
import domset.search.Bounds;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The two walks that suit a model. Where annealing does not pay, both are the same. */
record Walks(Walk weighting, Walk annealing) {
  /** Whether it anneals with penalties. Only that has been seen to gain from prices. */
  static boolean arePriced(Model model) {
    return model.isPlain()
        ? !model.cover().isUnicost()
        : model.kinds().equals(Set.of(Constraint.INDEPENDENT));
  }

  /** Without prices from the relaxation, it takes rough ones. */
  static Walks of(Model model, Bounds bounds, double @Nullable [] guided, Dice dice, int phase) {
    SetCover problem = model.cover();
    if (model.isPlain() && problem.isUnicost()) {
      return new Walks(new Weighting(problem, dice, phase), new Annealing(problem, dice));
    }
    double[] prices = guided != null ? guided : roughPrices(model);
    Exchange exchange =
        model.coverage() != null
            ? new CoverageExchange(model, prices, dice, phase)
            : model.links() != null
                ? new ConnectedExchange(model, prices, dice, phase)
                : model.packing().count() > 0
                    ? new IndependentExchange(model, prices, dice, phase)
                    : new Exchange(model, prices, dice, phase);
    return new Walks(
        exchange,
        arePriced(model)
            ? new PenaltyAnnealing(model, prices, exchange.core, bounds.meanCost(), dice)
            : exchange);
  }

  private static double[] roughPrices(Model model) {
    SetCover problem = model.cover();
    return model.isPlain()
        ? Core.prices(problem)
        : IntStream.range(0, problem.elementCount())
            .mapToDouble(e -> (double) problem.cheapest(e))
            .toArray();
  }
}
