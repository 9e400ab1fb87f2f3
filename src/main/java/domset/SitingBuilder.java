package domset;

import static java.util.Objects.requireNonNull;

import domset.graph.Graph;
import domset.graph.Reach;
import domset.graph.Sides;
import domset.graph.ValuedEdges;
import domset.util.Cores;
import domset.util.DoubleList;
import domset.util.IntList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a graph of sites and customers: only sites are chosen, and only customers need covering.
 * The sites get the first numbers. A site and a customer of one name are two vertices.
 */
public final class SitingBuilder {
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final IntList ends = new IntList();
  private final DoubleList distances = new DoubleList();

  /** Starts with no sites and no customers. */
  public SitingBuilder() {}

  /** Gives the distance from a site to a customer, zero or more. */
  public SitingBuilder distance(String site, String customer, double distance) {
    if (!(distance >= 0)) {
      throw new IllegalArgumentException(
          "the distance from '"
              + site
              + "' to '"
              + customer
              + "' must be zero or more, not "
              + distance);
    }
    ends.add(numbers.computeIfAbsent(requireNonNull(site), fresh -> numbers.size()));
    ends.add(numbers.computeIfAbsent(requireNonNull(customer), fresh -> numbers.size()));
    distances.add(distance);
    return this;
  }

  /** Returns the graph with an arc from each site to its customers within the radius. */
  public Graph buildWithin(double radius) {
    return build(Reach.within(radius));
  }

  /** Returns the graph of all pairs, whose distances serve {@link Problem#withCentres}. */
  public Graph buildWithDistances() {
    return build(Reach.EDGES.withRadiusSought(true));
  }

  private Graph build(Reach reach) {
    Sides sides = new Sides();
    ValuedEdges edges = new ValuedEdges();
    for (int i = 0; i < ends.size(); i += 2) {
      sides.site(ends.get(i));
      sides.customer(ends.get(i + 1));
      edges.add(ends.get(i), ends.get(i + 1), distances.get(i / 2));
    }
    return sides.build(edges, numbers.size(), List.copyOf(numbers.keySet())::get, reach, Cores.ONE);
  }
}
