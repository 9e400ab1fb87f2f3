package domset.race.proof;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.bds.Bds;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProofTest {
  private static final List<Cube> HALVES =
      List.of(new Cube(new int[] {0}, new int[0], 0.5), new Cube(new int[0], new int[] {0}, 0.5));

  @Test
  void countsOnlyWhenEveryCubeIsRefutedAndNamesTheSmallestSize() {
    Proof proof = new Proof(9);
    proof.settle(proof.lend(2), new Explored(9, HALVES), 1);
    CubeBatch first = proof.lend(2);
    CubeBatch second = proof.lend(2);
    proof.settle(first, new Explored(7, List.of()), 1_000_000_000);
    assertThat(proof.refuted()).as("a cube is out in a batch").isFalse();
    proof.reclaim(second);
    assertThat(proof.refuted()).as("a lost cube is open again").isFalse();
    proof.settle(proof.lend(2), new Explored(9, List.of()), 1);
    assertThat(proof.refuted()).isTrue();
    assertThat(proof.limit()).isEqualTo(7);
  }

  @Test
  void foreseesTheRestFromThePaceSoFar() {
    Proof proof = new Proof(9);
    proof.settle(proof.lend(1), new Explored(9, HALVES.subList(0, 1)), 3_000_000_000L);
    assertThat(List.of(proof.finishedShare(), proof.secondsLeft())).containsExactly(0.5, 3.0);
  }

  @Test
  void aLongTrialGivesWayToTheProofForOneBelowTheIncumbent() {
    Bounds bounds = new Bounds(2, new int[12], 12);
    Trials trials = new Trials(new Bds(), bounds);
    Proof trial = requireNonNull(trials.next());
    assertThat(trial.limit()).isEqualTo(9);
    trials.spent(trial, 1_000_000_000);
    trials.update(bounds);
    assertThat(requireNonNull(trials.next()).limit()).isEqualTo(11);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 7, 12})
  void aLongProofAlwaysLeavesTimeToRaiseTheLowerBound(int upper) {
    Bounds bounds = new Bounds(3, new int[upper], upper);
    Trials trials = new Trials(new Bds(), bounds);
    trials.spent(requireNonNull(trials.next()), 40_000_000);
    Proof main = trials.main();
    main.settle(main.lend(1), new Explored(upper - 1, HALVES.subList(0, 1)), 60_000_000_000L);
    trials.update(bounds);
    assertThat(requireNonNull(trials.next()).limit()).isEqualTo(3);
  }
}
