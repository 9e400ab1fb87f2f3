package domset.search;

import java.util.List;

/**
 * What is left of a cube. The claim: if the cube holds a cover that costs at most {@code limit},
 * then a cube of {@code rest} holds one too. An empty rest thus refutes that cost in the cube.
 *
 * @param limit the cost asked for, or less when the search found or heard of a cover that cheap
 * @param rest the unexplored part, shallowest cube first
 */
public record Explored(long limit, List<Cube> rest) {
  public Explored {
    rest = List.copyOf(rest);
  }
}
