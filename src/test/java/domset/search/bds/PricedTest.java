package domset.search.bds;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Search;
import domset.search.TreeSearch;
import domset.search.TreeSearchContract;
import domset.testing.Instances;
import domset.testing.Rig;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract with prices at every level, down to the last set. */
class PricedTest extends TreeSearchContract {
  @Override
  protected Algorithm algorithm() {
    return new WithDepth(0);
  }

  /** BDS with its hand-over to the bitset search fixed. */
  record WithDepth(int bitsetDepth) implements Algorithm {
    @Override
    public String name() {
      return "bds";
    }

    @Override
    public Style style() {
      return Style.TREE;
    }

    @Override
    public Search start(Assignment assignment) {
      return new BdsSearch(assignment, size -> bitsetDepth, new Trail(assignment, false));
    }
  }

  /** Sizes at which the last levels have many words, beyond the reach of brute force. */
  @ParameterizedTest
  @CsvSource({"110,0.18", "200,0.4", "330,0.55", "420,0.6", "70,0.07"})
  void pricesAndBitsetsAgreeAtEveryHandOver(int vertices, double density) {
    for (int seed = 0; seed < 3; seed++) {
      SetCover problem = SetCover.dominating(Instances.gnp(vertices, density, seed));
      Set<Integer> optima = new HashSet<>();
      for (int depth : new int[] {2, 4, 99}) {
        Rig rig = new Rig(problem);
        rig.cover(Greedy.cover(problem));
        Bounds bounds =
            rig.exhaust((TreeSearch) rig.start(new WithDepth(depth), seed), List.of(Cube.ROOT), 20);
        optima.addAll(List.of((int) bounds.lower(), bounds.size()));
      }
      assertThat(optima).as("seed %d", seed).hasSize(1);
    }
  }

  /** A planted cover is nearly always the only one, so any unsound cut loses it. */
  @ParameterizedTest
  @ValueSource(ints = {0, 99})
  void findsAPlantedCover(int depth) {
    for (int seed = 0; seed < 150; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = 2 + seed % 5;
      int elements = 40 + random.nextInt(400);
      int[] owner = random.ints(elements, 0, size).toArray();
      double density = random.nextDouble(0.6, 1.3) / size;
      int[][] sets =
          IntStream.range(0, 50)
              .mapToObj(
                  s ->
                      IntStream.range(0, elements)
                          .filter(
                              e ->
                                  (s % 7 == 3 && s / 7 < size)
                                      ? (owner[e] == s / 7 || random.nextInt(20) == 0)
                                      : random.nextDouble() < density)
                          .toArray())
              .toArray(int[][]::new);
      Rig rig = new Rig(Instances.cover(elements, sets));
      ((TreeSearch) rig.start(new WithDepth(depth), seed)).explore(Cube.ROOT, size, () -> false);
      assertThat(rig.bounds().upper()).as("seed %d", seed).isLessThanOrEqualTo(size);
    }
  }
}
