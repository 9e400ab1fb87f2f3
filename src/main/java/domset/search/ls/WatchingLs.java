package domset.search.ls;

import domset.cover.Model;
import domset.graph.Constraint;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;
import domset.search.Situation;
import domset.search.Weight;
import java.util.Set;

/** The {@code ls} worker where only some elements are watched. */
public record WatchingLs() implements Algorithm {
  @Override
  public String name() {
    return "ls";
  }

  @Override
  public Set<Constraint> soundFor() {
    return Set.of(Constraint.WATCHED);
  }

  @Override
  public boolean fits(Model model, int size) {
    return model.reachRows() != null;
  }

  @Override
  public Style style() {
    return Style.SEEDED;
  }

  /** It also finds the hard elements, which the proof needs. */
  @Override
  public double weight(Situation situation) {
    return Weight.FAVOURITE;
  }

  @Override
  public int strategies(Situation situation) {
    return Ls.WHOLE_STRATEGIES;
  }

  @Override
  public Search start(Assignment assignment) {
    return new WatchingSearch(assignment);
  }
}
