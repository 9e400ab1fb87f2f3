package domset.search.msc;

import domset.cover.PairGraph;
import domset.cover.SetCover;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;

/**
 * The {@code msc} worker.
 *
 * @param iwata branch near the previous branch and remember small subproblems
 * @param tableBytes the memory that each search may use for remembered subproblems
 */
public record Msc(boolean iwata, long tableBytes) implements Algorithm {
  @Override
  public String name() {
    return "msc";
  }

  @Override
  public Style style() {
    return Style.TREE;
  }

  @Override
  public boolean fits(SetCover problem, int upper) {
    // The recursion is as deep as there are sets, and each level can leave a cube of that size.
    return problem.setCount() <= 4_000 && problem.incidences() <= 2_000_000;
  }

  @Override
  public Search start(Assignment assignment) {
    return isDenseVertexCover(assignment.problem())
        ? new IndependentSetSearch(assignment)
        : new MscSearch(this, assignment);
  }

  /** Whether reductions would find nothing here, and a clique-partition bound does the work. */
  public static boolean isDenseVertexCover(SetCover problem) {
    return problem.setCount() <= IndependentSetSearch.MOST_SETS
        && problem.elementCount() >= Math.min(5, problem.setCount() / 8) * problem.setCount()
        && PairGraph.isVertexCover(problem);
  }
}
