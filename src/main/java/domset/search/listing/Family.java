package domset.search.listing;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.search.bds.Bds;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The minimum covers of one component that have been found so far. */
final class Family {
  private final SetCover problem;
  private final List<int[]> covers = new ArrayList<>();
  private final Set<IntBuffer> known = new HashSet<>();

  Family(SetCover problem, int[] minimum) {
    this.problem = problem;
    add(minimum);
  }

  int size() {
    return covers.size();
  }

  int[] get(int index) {
    return covers.get(index);
  }

  private void add(int[] sets) {
    // A set of no cost may have become needless.
    int[] cover = problem.isUnicost() ? sets.clone() : Greedy.purify(problem, sets);
    Arrays.sort(cover);
    if (known.add(IntBuffer.wrap(cover))) {
      covers.add(cover);
    }
  }

  /** Adds the covers that single swaps lead to, until there are enough. */
  void swap(int enough, BooleanSupplier stop) {
    for (int next = 0; next < size() && size() < enough && !stop.getAsBoolean(); next++) {
      int[] cover = covers.get(next).clone();
      Swaps swaps = new Swaps(problem, cover);
      for (int i = 0; i < cover.length && size() < enough; i++) {
        int out = cover[i];
        int[] rivals = swaps.rivals(i);
        for (int j = 0; j < rivals.length && size() < enough; j++) {
          cover[i] = rivals[j];
          add(cover);
        }
        cover[i] = out;
      }
    }
  }

  /** Searches for all covers until there are enough, and says whether it has found them all. */
  boolean exhaust(int enough, BooleanSupplier stop) {
    return new Bds().fits(Model.of(problem), get(0).length)
        && Bds.listAll(problem, get(0), this::add, () -> size() >= enough || stop.getAsBoolean());
  }
}
