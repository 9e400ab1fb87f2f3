package domset.search;

import java.util.List;

/**
 * What is left of a cube. The claim: if the cube holds a cover that costs at most {@code limit},
 * then a cube of {@code rest} holds one too. An empty rest thus refutes that cost in the cube.
 *
 * @param limit the cost asked for, or less when the search found or heard of a cover that cheap
 * @param rest the unexplored part, shallowest cube first
 * @param begun the search holds work on the rest, which must therefore come back to it
 */
public record Explored(long limit, List<Cube> rest, boolean begun) {
  public Explored {
    rest = List.copyOf(rest);
  }

  public Explored(long limit, List<Cube> rest) {
    this(limit, rest, false);
  }
}
