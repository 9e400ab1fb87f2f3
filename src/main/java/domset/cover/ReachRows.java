package domset.cover;

import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Question;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a question whose reach is too wide to list, one for each target. Nearly all are met
 * whenever a few hard ones are, so searches <i>watch</i> only those. The watched rows are a
 * relaxation: its bounds hold for the whole, and its covers count once they leave no hole. Element
 * v is vertex v.
 *
 * <p>Sources: Chen and Chen, "New relaxation-based algorithms for the optimal solution of the
 * continuous and discrete p-center problems"; Contardo, Iori and Kramer, "A scalable exact
 * algorithm for the vertex p-center problem".
 */
public final class ReachRows implements RowGenerator {
  // The rows that are remembered take at most this part of the heap.
  private static final int HEAP_DIVISOR = 8;

  final Question question;

  /** The sets that a row names, and the elements that imply all others. */
  final BitSet sets;

  final BitSet elements;

  /**
   * Where a search forwards from an element finds its sets sooner than one backwards in the graph.
   */
  final @Nullable Graph routes;

  private final double meanReach;
  private final Queue<Watch> idle = new ConcurrentLinkedQueue<>();
  private final Map<Integer, int[]> remembered = new ConcurrentHashMap<>();
  private final AtomicLong rememberedBytes = new AtomicLong();
  private final Watchlist watchlist;

  ReachRows(Question question, IntToLongFunction cost, double meanReach, Watchlist watchlist) {
    this.watchlist = watchlist;
    this.question = question;
    this.meanReach = meanReach;
    sets = new BitSet();
    elements = new BitSet();
    for (int v = 0; v < question.graph().vertexCount(); v++) {
      sets.set(v, question.allows(v));
      elements.set(v, question.needs(v));
    }
    boolean reducible =
        question.distance() > 1
            && !question.graph().isDirected()
            && !question.total()
            && need() == 1;
    routes = reducible ? Hubs.reduce(question, cost, sets, elements) : null;
  }

  /** Whether a vertex is a target that no other implies. */
  public boolean isElement(int vertex) {
    return elements.get(vertex);
  }

  /** Of every element. */
  public int need() {
    return Math.max(question.tuple(), question.outside());
  }

  /** The set that is enough for an element on its own, where it needs several others; or -1. */
  public int owner(int element) {
    return question.outside() > 1 && question.allows(element) ? element : -1;
  }

  /** About how many targets a set holds. */
  public double meanReach() {
    return meanReach;
  }

  /** A guess at how much a set holds, to compare with that of another. */
  public double promise(int set) {
    return Attributes.isUnlisted(question.graph()) ? 1 : 1 + question.graph().degree(set);
  }

  /** One for a thread to keep. */
  public Watch newWatch() {
    return new Watch(this);
  }

  /** Lends one to any thread. */
  public <T> T withWatch(Function<Watch, T> use) {
    Watch watch = Objects.requireNonNullElseGet(idle.poll(), this::newWatch);
    T result = use.apply(watch);
    idle.add(watch);
    return result;
  }

  int[] holders(int element, IntFunction<int[]> search) {
    int[] known = remembered.get(element);
    if (known == null) {
      known = search.apply(element);
      if (rememberedBytes.addAndGet(4L * known.length + 80)
          > Runtime.getRuntime().maxMemory() / HEAP_DIVISOR) {
        remembered.clear();
        rememberedBytes.set(0);
      }
      remembered.put(element, known);
    }
    return known;
  }

  public Watchlist watchlist() {
    return watchlist;
  }

  /** The elements on the watchlist. */
  public int[] watched() {
    return Arrays.stream(watchlist.all()).filter(elements::get).toArray();
  }

  @Override
  public boolean accepts(int[] chosen) {
    return Arrays.stream(chosen).allMatch(question::allows)
        && withWatch(watch -> watch.holes(chosen).length == 0);
  }
}
