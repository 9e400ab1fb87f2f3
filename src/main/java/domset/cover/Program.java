package domset.cover;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * A 0/1 program: the variables that meet all rows at the least cost. The first variables are the
 * sets of a model, and the first rows its elements.
 */
public record Program(int variables, IntToLongFunction costs, List<Rows> blocks) {
  public long cost(int variable) {
    return costs.applyAsLong(variable);
  }

  public int rows() {
    return blocks.stream().mapToInt(Rows::count).sum();
  }

  public long incidences() {
    return blocks.stream().mapToLong(block -> block.pattern.incidences()).sum();
  }

  public Program and(Rows more) {
    return new Program(variables, costs, Stream.concat(blocks.stream(), Stream.of(more)).toList());
  }
}
