package domset.search.dbs;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.SoloSearch;
import domset.search.TreeSearch;
import domset.search.bds.Bds;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DbsTest {
  private final Dbs dbs = new Dbs(0.2, 0.7, 50_000);

  @Test
  void endsByItselfWithHonestBounds() {
    int proofs = 0;
    for (int seed = 0; seed < 400; seed++) {
      SetCover problem = Instances.randomCover(seed, 14);
      Rig rig = new Rig(problem);
      Bounds bounds = rig.run((SoloSearch) rig.start(dbs, seed), 50, Integer.MAX_VALUE);
      assertThat(BruteForce.optimum(problem))
          .as("seed %d", seed)
          .isBetween((int) bounds.lower(), bounds.size());
      proofs += bounds.lower() > 0 ? 1 : 0;
    }
    assertThat(proofs).isGreaterThan(300);
  }

  @Test
  void provesNothingByLosingPatience() {
    Rig rig = new Rig(SetCover.dominating(Instances.gnp(200, 0.05, 1)));
    Bounds bounds =
        rig.run((SoloSearch) rig.start(new Dbs(0.5, 0.5, 50), 1), 50, Integer.MAX_VALUE);
    assertThat(bounds.lower()).isZero();
    assertThat(bounds.size()).isLessThan(40);
  }

  @Test
  void producesEveryBaseSolutionBeforeItEnds() {
    BaseSolutions bases =
        new BaseSolutions(9, new int[] {7, 2, 5, 1, 8}, 3, new SplittableRandom(1));
    assertThat(bases.next()).isTrue();
    assertThat(bases.base()).containsExactly(7, 2, 5);
    Set<List<Integer>> seen = new HashSet<>();
    while (bases.next()) {
      seen.add(Arrays.stream(bases.base()).sorted().boxed().toList());
    }
    assertThat(seen).hasSize(84);
  }

  @Test
  void aHeardCoverEndsTheSearchForLargerOnes() {
    SetCover problem = SetCover.dominating(Instances.gnp(40, 0.2, 1));
    Rig exact = new Rig(problem);
    Bounds best = exact.exhaust((TreeSearch) exact.start(new Bds(), 1), List.of(Cube.ROOT), 99);
    Rig rig = new Rig(problem);
    SoloSearch search = (SoloSearch) rig.start(dbs, 1);
    search.run(Rig.polls(0));
    int own = rig.bounds().size();
    search.hear(best);
    assertThat(search.run(() -> false).finished()).isTrue();
    assertThat(rig.bounds().size()).isEqualTo(own).isGreaterThan((int) best.upper());
  }
}
