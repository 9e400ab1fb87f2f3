package domset.graph;

import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Who reaches whom, found as it is asked and never listed in full. A vertex reaches itself. One
 * thread at a time may use it, and a list is valid until the next call. Internal.
 */
public interface Reaches {
  /** All that a site reaches, itself first. */
  IntList from(int site);

  /** All that reach a vertex, itself first. */
  IntList to(int vertex);

  /**
   * Those of the wanted vertices that none of these sites reaches, the farthest from them first.
   */
  int[] beyond(int[] sites, IntPredicate wanted);

  /** Puts some vertices that none of these sites reaches in that order. */
  default int[] farthestFirst(int[] holes, int[] sites) {
    BitSet wanted = new BitSet();
    Arrays.stream(holes).forEach(wanted::set);
    return beyond(sites, wanted::get);
  }

  /** Within so many steps in a graph, whose own pairs need not be listed for one step. */
  static Reaches of(Graph graph, int steps) {
    return steps == 1 && graph.unlisted != null ? graph.unlisted.reaches() : new Hops(graph, steps);
  }

  /**
   * The mean number that a site reaches, from a sample of the sites and within a bound on the work.
   */
  default double meanReach(int vertices, IntPredicate isSite, IntPredicate isTarget) {
    int[] sites = IntStream.range(0, vertices).filter(isSite).toArray();
    SplittableRandom random = new SplittableRandom(1);
    long sum = 0;
    int samples = 0;
    for (long work = 0;
        samples < Math.min(sites.length, 200) && (samples < 16 || work < 2e6);
        samples++) {
      IntList reached = from(sites[sites.length <= 200 ? samples : random.nextInt(sites.length)]);
      for (int i = 0; i < reached.size(); i++) {
        sum += isTarget.test(reached.get(i)) ? 1 : 0;
      }
      work += reached.size();
    }
    return (double) sum / Math.max(1, samples);
  }
}
