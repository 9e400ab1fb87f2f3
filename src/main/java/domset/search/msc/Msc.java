package domset.search.msc;

import domset.cover.Model;
import domset.cover.PairGraph;
import domset.cover.SetCover;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;
import domset.search.Situation;
import domset.search.Weight;

/**
 * The {@code msc} worker.
 *
 * @param iwata branch near the previous branch and remember small subproblems
 * @param tableBytes the memory that each search may use for remembered subproblems
 */
public record Msc(boolean iwata, long tableBytes) implements Algorithm {
  // Its reductions take a sparse component apart only up to about this size.
  private static final int FEW_SETS = 200;

  @Override
  public String name() {
    return "msc";
  }

  @Override
  public Style style() {
    return Style.TREE;
  }

  @Override
  public boolean fits(Model model, int size) {
    SetCover problem = model.cover();
    // The recursion is as deep as there are sets, and each level can leave a cube of that size.
    return problem.setCount() <= 4_000 && problem.incidences() <= 2_000_000;
  }

  @Override
  public long bytes(Model model, int size) {
    SetCover problem = model.cover();
    // Each level of the recursion can leave a cube that lists every set.
    return Algorithm.super.bytes(model, size)
        + 32L * problem.incidences()
        + 4L * problem.setCount() * problem.setCount()
        + (iwata ? tableBytes : 0);
  }

  @Override
  public double weight(Situation situation) {
    double byShape =
        switch (situation.shape()) {
          case VERTEX_COVER -> Weight.FAVOURITE;
          case SHALLOW -> Weight.HOPELESS;
          case MIDDLE -> Weight.UNLIKELY;
          case SPARSE ->
              situation.problem().setCount() <= FEW_SETS ? Weight.OUTSIDER : Weight.UNLIKELY;
        };
    return byShape * situation.forecastFactor();
  }

  @Override
  public Search start(Assignment assignment) {
    return PairGraph.isDenseVertexCover(assignment.problem())
        ? new IndependentSetSearch(assignment)
        : new MscSearch(this, assignment);
  }
}
