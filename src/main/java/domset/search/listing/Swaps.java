package domset.search.listing;

import domset.cover.SetCover;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A walk among the covers of one cost, by swapping a set for another that holds all that it alone
 * covers.
 */
public final class Swaps {
  /** Takes a swap that leads to a cover of the same cost. */
  public interface Sink {
    void accept(int out, int in);
  }

  private final SetCover problem;
  private final int[] cover;
  private final int[] coverers;

  public Swaps(SetCover problem, int[] cover) {
    this.problem = problem;
    this.cover = cover.clone();
    coverers = new int[problem.elementCount()];
    Arrays.stream(cover).flatMap(problem::elementsOf).forEach(element -> coverers[element]++);
  }

  /** The sets that could take the place of the one at an index of the cover. */
  int[] rivals(int index) {
    int out = cover[index];
    int[] own = problem.elementsOf(out).filter(element -> coverers[element] == 1).toArray();
    return own.length == 0
        ? own
        : Arrays.stream(problem.setsOf(own[0]))
            .filter(
                set ->
                    set != out
                        && problem.cost(set) == problem.cost(out)
                        && Arrays.stream(own).allMatch(element -> holds(set, element)))
            .toArray();
  }

  /** Hands over the swaps of each set in turn, and makes one of them. */
  public void sweep(SplittableRandom random, Sink sink) {
    for (int i = 0; i < cover.length; i++) {
      int[] rivals = rivals(i);
      for (int rival : rivals) {
        sink.accept(cover[i], rival);
      }
      if (rivals.length > 0 && random.nextBoolean()) {
        problem.elementsOf(cover[i]).forEach(element -> coverers[element]--);
        cover[i] = rivals[random.nextInt(rivals.length)];
        problem.elementsOf(cover[i]).forEach(element -> coverers[element]++);
      }
    }
  }

  private boolean holds(int set, int element) {
    return Arrays.binarySearch(
            problem.setElements(), problem.setStart()[set], problem.setStart()[set + 1], element)
        >= 0;
  }
}
