package domset.cover.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.generate.Generators;
import domset.testing.BruteForce;
import domset.testing.Instances;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrbitsTest {
  private static long count(SetCover problem, int[] kinds) {
    return IntStream.range(0, kinds.length)
        .map(Orbits.of(problem, kinds)::leader)
        .distinct()
        .count();
  }

  @Test
  void itFindsTheOrbitsOfKnownGraphs() {
    SetCover cube = SetCover.dominating(Instances.hamming(6, 2));
    int[] kinds = new int[64];
    assertThat(count(cube, kinds)).isOne();
    kinds[0] = 1;
    // Sets and elements together are the cube of one more dimension, with the sets at even
    // distances.
    assertThat(count(cube, kinds)).isEqualTo(4);
    assertThat(count(SetCover.dominating(Generators.grid(6, 6)), new int[36])).isEqualTo(6);
    assertThat(Orbits.of(SetCover.dominating(Instances.gnp(60, 0.3, 1)), new int[60]).areTrivial())
        .isTrue();
  }

  /** Refinement cannot tell a cycle of twelve from two of six. */
  @Test
  void setsThatOnlyLookAlikeStayApart() {
    int[] ends =
        IntStream.range(0, 48)
            .map(i -> i < 24 ? (i + 1) / 2 % 12 : i / 12 * 6 + (i + 1) / 2 % 6)
            .toArray();
    assertThat(count(SetCover.dominating(Instances.graph(24, ends)), new int[24])).isEqualTo(2);
  }

  @Test
  void toTakeASetCostsTheSameThroughoutItsOrbit() {
    for (int seed = 0; seed < 200; seed++) {
      SetCover plain =
          seed % 2 == 0
              ? SetCover.dominating(Instances.symmetricGraph(seed, 14))
              : Instances.randomCover(seed, 12);
      long[] costs =
          new SplittableRandom(seed)
              .longs(plain.setCount(), 0, 12)
              .map(draw -> draw == 0 ? 3 : 2)
              .toArray();
      Orbits orbits = Orbits.of(plain.withCosts(costs), new int[costs.length]);
      long[] least =
          IntStream.range(0, costs.length)
              .mapToLong(
                  set -> {
                    long[] given = costs.clone();
                    given[set] = 0;
                    return costs[set] + BruteForce.leastCost(plain.withCosts(given));
                  })
              .toArray();
      for (int set = 0; set < costs.length; set++) {
        assertThat(least[set]).as("seed %d", seed).isEqualTo(least[orbits.leader(set)]);
      }
    }
  }
}
