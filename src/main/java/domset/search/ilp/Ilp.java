package domset.search.ilp;

import domset.cover.SetCover;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;

/** The {@code ilp} worker. */
public record Ilp() implements Algorithm {
  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public Style style() {
    return Style.NATIVE;
  }

  @Override
  public boolean fits(SetCover problem, int upper) {
    // Native memory lies outside the heap, where running out kills the process.
    return problem.incidences() <= 5_000_000;
  }

  @Override
  public Search start(Assignment assignment) {
    return new IlpSearch(
        assignment, bounds -> new CpSatSolve(assignment.problem(), bounds, assignment.seed()));
  }
}
