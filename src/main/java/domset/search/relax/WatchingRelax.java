package domset.search.relax;

import domset.cover.Model;
import domset.graph.Constraint;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;
import domset.search.Situation;
import java.util.Set;

/** The {@code relax} worker where only some elements are watched. */
public record WatchingRelax() implements Algorithm {
  @Override
  public String name() {
    return "relax";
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
    return Style.SINGLE;
  }

  @Override
  public double weight(Situation situation) {
    return Relax.byGain(Relax.PLAIN_WEIGHT, situation);
  }

  @Override
  public Search start(Assignment assignment) {
    return new WatchedSearch(assignment);
  }
}
