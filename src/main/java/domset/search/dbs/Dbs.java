package domset.search.dbs;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;
import domset.search.Situation;
import domset.search.Weight;

/**
 * The {@code dbs} worker.
 *
 * @param alphaMin the least value that the paper's alpha is drawn from
 * @param alphaMax the greatest
 * @param patience the base solutions tried without improvement before the search ends
 */
public record Dbs(double alphaMin, double alphaMax, int patience) implements Algorithm {
  // It finds its sets at once or not at all, and mostly after local search has.
  private static final double SHALLOW_WEIGHT = 0.3;
  private static final double PATIENCE_SECONDS = 0.05;

  @Override
  public String name() {
    return "dbs";
  }

  @Override
  public Style style() {
    return Style.SINGLE;
  }

  @Override
  public boolean fits(Model model, int size) {
    SetCover problem = model.cover();
    // One extension scans all sets once per set added, and cannot be cut short.
    return (long) problem.setCount() * size <= 200_000_000;
  }

  @Override
  public double weight(Situation situation) {
    double byShape =
        switch (situation.shape()) {
          case SHALLOW -> SHALLOW_WEIGHT;
          case MIDDLE -> Weight.UNLIKELY;
          case VERTEX_COVER, SPARSE -> Weight.HOPELESS;
        };
    return byShape * situation.freshness(PATIENCE_SECONDS);
  }

  @Override
  public Search start(Assignment assignment) {
    return new DbsSearch(this, assignment);
  }
}
