package domset.cover.constrained;

import static java.util.Objects.requireNonNull;

import domset.cover.Model;
import domset.cover.Watch;
import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A first solution of a model with {@link ReachRows}, in time that is linear in the reach of its
 * sets.
 */
public final class WatchedCover {
  // The sets of an element whose gains are counted: the likeliest, and some more at random.
  private static final int TRIED = 6;

  private final Model model;
  private final Watch watch;
  private final IntToDoubleFunction promise;
  private final int[] lack;
  private final BitSet chosen = new BitSet();
  private final IntList order = new IntList();
  private final SplittableRandom random = new SplittableRandom(1);

  /** Sought only once an element is found that cannot be met, as most questions have none. */
  private @Nullable BitSet outOfReach;

  private WatchedCover(Model model, Watch watch, int[] sets) {
    this.model = model;
    this.watch = watch;
    promise = requireNonNull(model.reachRows())::promise;
    lack = watch.lacks(new int[0]);
    IntStream.concat(Arrays.stream(model.cover().elementSets()), Arrays.stream(sets))
        .forEach(this::take);
  }

  /** Completes some sets as far as the elements allow, and drops the needless ones. */
  public static int[] of(Model model, int[] preferred) {
    return requireNonNull(model.reachRows())
        .withWatch(
            watch -> {
              WatchedCover cover = new WatchedCover(model, watch, preferred);
              for (int e = 0; e < cover.lack.length; e++) {
                cover.meet(e);
              }
              return cover.withoutNeedless();
            });
  }

  private void take(int set) {
    if (!chosen.get(set)) {
      chosen.set(set);
      order.add(set);
      watch.add(set, -1, lack);
    }
  }

  private void meet(int element) {
    while (lack[element] > 0 && (outOfReach == null || !outOfReach.get(element))) {
      int[] open = Arrays.stream(watch.holders(element)).filter(set -> !chosen.get(set)).toArray();
      if (open.length == 0) {
        if (outOfReach == null) {
          outOfReach = new BitSet();
          Arrays.stream(watch.outOfReach()).forEach(outOfReach::set);
        }
        return;
      }
      int best = open[0];
      for (int set : open) {
        best =
            perCost(promise.applyAsDouble(set), set) > perCost(promise.applyAsDouble(best), best)
                ? set
                : best;
      }
      double most = worth(best);
      for (int i = 1; i < Math.min(TRIED, open.length); i++) {
        int set = open[random.nextInt(open.length)];
        double worth = worth(set);
        best = worth > most ? set : best;
        most = Math.max(most, worth);
      }
      take(best);
    }
  }

  private double worth(int set) {
    IntList members = watch.members(set);
    int gain = 0;
    for (int i = 0; i < members.size(); i++) {
      gain += lack[members.get(i)] > 0 ? 1 : 0;
    }
    return perCost(gain, set);
  }

  private double perCost(double amount, int set) {
    return amount / (model.cover().cost(set) + 1e-9);
  }

  private int[] withoutNeedless() {
    while (!order.isEmpty()) {
      int set = order.pop();
      if (isNeedless(set)) {
        chosen.clear(set);
        watch.add(set, 1, lack);
      }
    }
    return chosen.stream().toArray();
  }

  private boolean isNeedless(int set) {
    IntList members = watch.members(set);
    for (int i = 0; i < members.size(); i++) {
      if (lack[members.get(i)] + watch.supply(set, members.get(i)) > 0) {
        return false;
      }
    }
    return model.cover().size(set) == 0;
  }
}
