package domset.search;

import java.util.List;

/**
 * What is left of a cube. The claim: if the cube holds a cover of at most {@code limit} sets, then
 * a cube of {@code rest} holds one too. An empty rest thus refutes that size in the cube.
 *
 * @param limit the size asked for, or less when the search found or heard of a cover that small
 * @param rest the unexplored part, shallowest cube first
 */
public record Explored(int limit, List<Cube> rest) {
  public Explored {
    rest = List.copyOf(rest);
  }
}
