package domset.search.ls;

import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;

/** The {@code ls} worker. */
public record Ls() implements Algorithm {
  @Override
  public String name() {
    return "ls";
  }

  @Override
  public Style style() {
    return Style.SEEDED;
  }

  @Override
  public Search start(Assignment assignment) {
    return new LocalSearch(assignment);
  }
}
