package domset.search.bds;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.search.Algorithm;
import domset.search.TreeSearchContract;
import domset.testing.Instances;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BdsTest extends TreeSearchContract {
  @Override
  protected Algorithm algorithm() {
    return new Bds();
  }

  @Test
  void triesThePapersSize() {
    assertThat(new Bds().trialSize(2, 12)).isEqualTo(9);
  }

  @Test
  void listsTheIncumbentByActiveDegreeAndThenTheRestBySize() {
    SetCover problem =
        Instances.cover(
            7,
            new int[] {0, 1, 2},
            new int[] {0, 1, 3, 4},
            new int[] {6},
            new int[] {5, 6},
            new int[] {2, 3, 5});
    assertThat(PriorityList.of(problem, new int[] {0, 1, 3})).containsExactly(1, 3, 0, 4, 2);
  }

  @Test
  void repackingKeepsExactlyTheMaskedElements() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      SetCover problem = SetCover.dominating(Instances.gnp(1 + random.nextInt(200), 0.4, round));
      int n = problem.setCount();
      int[] all = IntStream.range(0, n).toArray();
      BitMatrix whole = BitMatrix.of(problem, all);
      double keep = round % 3 == 0 ? 1 : random.nextDouble();
      int[] kept =
          IntStream.range(0, n).filter(e -> e == 0 || random.nextDouble() < keep).toArray();
      int[] mask = new int[whole.wordCount() + 4];
      Arrays.stream(kept).forEach(e -> mask[e >>> 5] |= 1 << e);
      BitMatrix packed = new BitMatrix(n, n);
      packed.repack(whole, all, n, mask);
      assertThat(packed.elements).isEqualTo(kept.length);
      assertThat(
              IntStream.range(0, n * kept.length)
                  .allMatch(i -> packed.holds(i % n, i / n) == whole.holds(i % n, kept[i / n])))
          .as("round %d", round)
          .isTrue();
    }
  }

  @Test
  void bothKernelsCountTheGains() {
    for (int seed = 0; seed < 200; seed++) {
      SetCover problem =
          SetCover.dominating(Instances.gnp(1 + 2 * seed, seed % 4 == 0 ? 1 : 0.4, seed));
      int n = problem.setCount();
      BitMatrix table = BitMatrix.of(problem, IntStream.range(0, n).toArray());
      int[] mask = BitMatrix.newMask(n);
      table.fill(mask);
      mask[0] &= seed % 3 == 0 ? -1 : ~Instances.sparseBits(new SplittableRandom(seed));
      int[] expected =
          IntStream.range(0, n)
              .map(
                  c ->
                      (int)
                          IntStream.range(0, n)
                              .filter(e -> table.holds(c, e) && ((mask[e >>> 5] >>> e) & 1) != 0)
                              .count())
              .toArray();
      int[] gain = new int[n];
      for (int again = 0; again < 2; again++) {
        table.gainsByPopcount(n, mask, gain);
        assertThat(gain).isEqualTo(expected);
        table.gainsByNibbles(n, mask, gain);
        assertThat(gain).isEqualTo(expected);
      }
    }
  }
}
