package domset.search.relax;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Rule;
import domset.cover.relaxation.Relaxation;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Shared;
import domset.search.Slice;
import domset.search.SoloSearch;
import domset.testing.Instances;
import domset.testing.Models;
import domset.util.Cores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RelaxTest {
  private static final Set<Rule> RULES = EnumSet.allOf(Rule.class);

  @Test
  void fixingByReducedCostsKeepsAnOptimum() {
    int[] narrowed = {0};
    Models.forEach(
        Integer.getInteger("models", 1200),
        12,
        (asked, seed) -> {
          Model model =
              seed % 4 == 0
                  ? Model.of(Instances.withRandomCosts(Instances.randomCover(seed, 12), seed))
                  : asked;
          List<int[]> solutions = new ArrayList<>(Models.solutions(model));
          if (solutions.isEmpty() || model.cover().elementCount() == 0) {
            return;
          }
          solutions.sort(Comparator.comparingLong(model::value));
          Relaxation relaxation = new Relaxation(model);
          IntStream.range(0, 20 * (seed % 7)).forEach(step -> relaxation.step(Cores.ONE));
          Bounds bounds = Bounds.of(model, 0, solutions.get(seed % Math.min(8, solutions.size())));
          Kernel parts =
              new Fixing(model, seed % 5 == 0 ? Set.of() : RULES)
                  .narrow(relaxation.bound(), bounds);
          if (parts != null) {
            narrowed[0]++;
            Models.assertLiftsToAnOptimum(model, solutions, parts);
          }
        });
    assertThat(narrowed[0]).isGreaterThan(300);
  }

  @Test
  void oneThreadOrTwoNearTheRelaxation() {
    Model model = Model.of(SetCover.dominating(Instances.gnp(3000, 0.06, 1)));
    long[] lower = new long[2];
    for (int team = 1; team <= 2; team++) {
      AtomicLong proved = new AtomicLong();
      Shared shared = new Shared();
      Reporter reporter =
          new Reporter() {
            @Override
            public void cover(int[] sets) {
              assertThat(model.isSolution(sets)).isTrue();
            }

            @Override
            public void lowerBound(long bound) {
              proved.accumulateAndGet(bound, Math::max);
            }
          };
      Bounds bounds = Bounds.of(model, 0, Greedy.cover(model.cover()));
      int threads = team;
      new Cores(threads)
          .forEach(
              threads,
              index -> {
                SoloSearch search =
                    (SoloSearch)
                        new Relax(RULES)
                            .start(new Assignment(model, bounds, reporter, index, 1, shared));
                Outlook outlook = Outlook.OPEN;
                while (Double.isInfinite(outlook.gain())) {
                  outlook = search.run(sliceOf(threads));
                }
              });
      lower[team - 1] = proved.get();
      assertThat(requireNonNull(shared.guidance).prices()).hasSize(3000);
    }
    // Each vertex covers about 181 of the 3000, and the slices end at different steps.
    assertThat(Arrays.stream(lower)).allMatch(bound -> bound >= 14 && bound <= 17);
  }

  private static Slice sliceOf(int threads) {
    long end = System.nanoTime() + 5_000_000;
    return new Slice() {
      @Override
      public boolean over() {
        return System.nanoTime() > end;
      }

      @Override
      public int threads() {
        return threads;
      }
    };
  }
}
