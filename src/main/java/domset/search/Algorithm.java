package domset.search;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.graph.Constraint;
import java.util.Set;

/** A worker of the portfolio: its name, and how to start its search on a component. */
public interface Algorithm {
  /** How the searches of one algorithm on one component use cores. */
  enum Style {
    /** One {@link SoloSearch}. */
    SINGLE,
    /**
     * One {@link SoloSearch} that offers a stand-in, and is started again when that has a
     * candidate.
     */
    ON_CALL,
    /** Any number of differently seeded {@link SoloSearch}es. */
    SEEDED,
    /** Like {@link #SEEDED}, but a search runs on between slices and loses its work when paused. */
    NATIVE,
    /** Any number of {@link TreeSearch}es that share the cubes of one proof. */
    TREE,
    /** {@link SoloSearch}es that work together, in the memory of one machine. */
    TEAM
  }

  /** The name in the options, the log and the results. */
  String name();

  Style style();

  /** The constraints under which all that it reports holds. It gets no component with another. */
  default Set<Constraint> soundFor() {
    return Set.of();
  }

  /** Whether a search on this component, with an incumbent of this size, would fit in memory. */
  default boolean fits(Model model, int size) {
    return true;
  }

  /** About the most memory that one search takes, native memory included. */
  default long bytes(Model model, int size) {
    SetCover problem = model.cover();
    // A dozen numbers for each set and element, and a copy of the instance.
    return 64L * (problem.setCount() + problem.elementCount()) + 8L * problem.incidences();
  }

  /**
   * Its claim to the component's time, on the scale of {@link Weight}. It must be above zero, so
   * that a wrong guess costs time and not a proof.
   */
  default double weight(Situation situation) {
    return Weight.NEUTRAL;
  }

  /**
   * How many of its searches would each do something different at present. Any more are copies, and
   * get only cores that nobody wants.
   */
  default int strategies(Situation situation) {
    return Integer.MAX_VALUE;
  }

  /** For a tree search, the cost to try next: at least {@code lower}, below {@code upper}. */
  default long trialSize(long lower, long upper) {
    return upper - 1;
  }

  Search start(Assignment assignment);
}
