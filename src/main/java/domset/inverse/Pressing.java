package domset.inverse;

import domset.graph.Constraint;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;
import domset.search.Situation;
import domset.search.Weight;
import java.util.Set;

/** The {@code ls} worker for {@link Centres}. */
record Pressing(Centres centres) implements Algorithm {
  @Override
  public String name() {
    return "ls";
  }

  @Override
  public Style style() {
    return Style.SEEDED;
  }

  @Override
  public Set<Constraint> soundFor() {
    return Set.of(Constraint.CENTRES);
  }

  @Override
  public double weight(Situation situation) {
    return Weight.FAVOURITE;
  }

  @Override
  public Search start(Assignment assignment) {
    return new PressingSearch(centres, assignment);
  }
}
