package domset.search.dp.order;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.generate.Generators;
import domset.search.dp.sparse.Grain;
import domset.search.dp.sparse.SparseElimination;
import domset.search.dp.sparse.SparsePace;
import domset.testing.BruteForce;
import domset.testing.Instances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepsTest {
  @Test
  void aShuffledGridIsSweptAlongItsShortSide() {
    for (int seed = 0; seed < 20; seed++) {
      int columns = 5 + seed % 7;
      SetCover grid = SetCover.dominating(Generators.grid(12 + seed, columns));
      List<Integer> names = new ArrayList<>(IntStream.range(0, grid.setCount()).boxed().toList());
      Collections.shuffle(names, new Random(seed));
      List<int[]> rows =
          names.stream()
              .map(
                  vertex ->
                      Arrays.stream(grid.setsOf(vertex)).map(names::indexOf).sorted().toArray())
              .toList();
      List<TreeDecomposition> sweeps =
          new Sweeps(SetCover.ofElements(names.size(), rows)).straight(2 * columns);
      assertThat(sweeps).as("seed %d", seed).hasSize(1);
      // A diagonal front is as narrow, but not as good.
      TreeDecomposition diagonal =
          TreeDecomposition.of(
              grid,
              IntStream.range(0, names.size())
                  .boxed()
                  .sorted(Comparator.comparingInt(v -> v / columns + v % columns))
                  .mapToInt(v -> v)
                  .toArray());
      assertThat(SparsePace.against(sweeps.get(0), diagonal)).as("seed %d", seed).isLessThan(0.7);
    }
  }

  @Test
  void everySweepOfAnyInstanceLeadsToItsOptimum() {
    for (int seed = 0; seed < 200; seed++) {
      SetCover problem = Instances.randomCover(seed, 13);
      List<TreeDecomposition> sweeps = new Sweeps(problem.transposed()).straight(60);
      assertThat(sweeps).isNotEmpty();
      for (TreeDecomposition sweep : sweeps) {
        SparseElimination elimination =
            new SparseElimination(
                problem, sweep, new boolean[problem.elementCount()], Grain.DEFAULT);
        assertThat(elimination.work(() -> false)).isTrue();
        assertThat(elimination.optimum())
            .as("seed %d", seed)
            .isEqualTo(BruteForce.leastCost(problem));
      }
    }
  }
}
