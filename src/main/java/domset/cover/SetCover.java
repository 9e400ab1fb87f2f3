package domset.cover;

import domset.graph.Graph;
import domset.util.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set-cover instance: choosing a vertex is a set, dominating one an element. Each set
 * costs one unless it is given a cost.
 *
 * <p>Both directions are stored as compressed sorted rows. The arrays are handed out as they are,
 * for the sake of hot loops, and nobody may write to them.
 */
public final class SetCover {
  private final int[] setStart;
  private final int[] setElements;
  private final int[] elementStart;
  private final int[] elementSets;
  private final long @Nullable [] costs;

  private final Map<Class<?>, Object> derived = new HashMap<>();

  private SetCover(int[] setStart, int[] setElements, int[] elementStart, int[] elementSets) {
    this(setStart, setElements, elementStart, elementSets, null);
  }

  private SetCover(
      int[] setStart,
      int[] setElements,
      int[] elementStart,
      int[] elementSets,
      long @Nullable [] costs) {
    this.costs = costs;
    this.setStart = setStart;
    this.setElements = setElements;
    this.elementStart = elementStart;
    this.elementSets = elementSets;
  }

  /** The model of plain domination: set v and element v both stand for vertex v. */
  public static SetCover dominating(Graph graph) {
    int n = graph.vertexCount();
    int[] start = new int[n + 1];
    int[] members = new int[2 * graph.edgeCount() + n];
    int at = 0;
    for (int v = 0; v < n; v++) {
      int degree = graph.degree(v);
      int i = 0;
      while (i < degree && graph.neighbor(v, i) < v) {
        members[at++] = graph.neighbor(v, i++);
      }
      members[at++] = v;
      while (i < degree) {
        members[at++] = graph.neighbor(v, i++);
      }
      start[v + 1] = at;
    }
    // The matrix is symmetric, so one copy serves both directions.
    return new SetCover(start, members, start, members);
  }

  /** From the sets of each element, in any order and free of repeats. */
  public static SetCover ofElements(int setCount, List<int[]> elements) {
    int[] start = new int[elements.size() + 1];
    IntList entries = new IntList();
    for (int e = 0; e < elements.size(); e++) {
      for (int set : elements.get(e)) {
        entries.add(set);
      }
      entries.sort(start[e]);
      start[e + 1] = entries.size();
    }
    return ofRows(setCount, start, entries.toArray()).transposed();
  }

  public int[] setsOf(int element) {
    return Arrays.copyOfRange(elementSets, elementStart[element], elementStart[element + 1]);
  }

  /** The same sets at the same costs, over these elements. */
  public SetCover over(List<int[]> elements) {
    return ofElements(setCount(), elements).withCostsOf(this);
  }

  /** Takes over compressed rows, one per set, each sorted and free of repeats. */
  public static SetCover ofRows(int elementCount, int[] setStart, int[] setElements) {
    int sets = setStart.length - 1;
    int[] elementStart = new int[elementCount + 1];
    for (int i = 0; i < setStart[sets]; i++) {
      elementStart[setElements[i]]++;
    }
    for (int e = 0; e < elementCount; e++) {
      elementStart[e + 1] += elementStart[e];
    }
    int[] elementSets = new int[setStart[sets]];
    for (int s = sets - 1; s >= 0; s--) {
      for (int i = setStart[s]; i < setStart[s + 1]; i++) {
        elementSets[--elementStart[setElements[i]]] = s;
      }
    }
    return new SetCover(setStart, setElements, elementStart, elementSets);
  }

  /** The same instance with these costs, none negative. It takes over the array. */
  public SetCover withCosts(long[] ofSets) {
    return new SetCover(setStart, setElements, elementStart, elementSets, ofSets);
  }

  /** The same instance at the costs of another with the same sets. */
  SetCover withCostsOf(SetCover other) {
    return new SetCover(setStart, setElements, elementStart, elementSets, other.costs);
  }

  /** The same instance, each set at the cost of the one that it stands for in another. */
  public SetCover withCostsOf(SetCover whole, int[] original) {
    return whole.isUnicost()
        ? this
        : withCostsUnlessOnes(Arrays.stream(original).mapToLong(whole::cost).toArray());
  }

  /** As {@link #withCosts}, but costs of one are no costs, and take the faster ways. */
  public SetCover withCostsUnlessOnes(long[] ofSets) {
    return Arrays.stream(ofSets).allMatch(cost -> cost == 1) ? this : withCosts(ofSets);
  }

  public SetCover withoutCosts() {
    return new SetCover(setStart, setElements, elementStart, elementSets);
  }

  /** Whether it has no costs of its own. */
  public boolean isUnicost() {
    return costs == null;
  }

  public long cost(int set) {
    return costs == null ? 1 : costs[set];
  }

  public long cost(int[] sets) {
    if (costs == null) {
      return sets.length;
    }
    long total = 0;
    for (int set : sets) {
      total += cost(set);
    }
    return total;
  }

  public long totalCost() {
    return costs == null ? setCount() : Arrays.stream(costs).sum();
  }

  /** The least cost of an element's sets. */
  public long cheapest(int element) {
    long cheapest = costs == null ? 1 : Long.MAX_VALUE;
    for (int i = elementStart[element]; costs != null && i < elementStart[element + 1]; i++) {
      cheapest = Math.min(cheapest, costs[elementSets[i]]);
    }
    return cheapest;
  }

  /** The mean over the elements of the cost of the cheapest set. */
  public double usualCost() {
    double sum = 0;
    for (int e = 0; e < elementCount(); e++) {
      sum += (double) cheapest(e);
    }
    return sum / Math.max(1, elementCount());
  }

  /** The same incidences with sets and elements in each other's place. */
  public SetCover transposed() {
    return new SetCover(elementStart, elementSets, setStart, setElements);
  }

  public int setCount() {
    return setStart.length - 1;
  }

  public int elementCount() {
    return elementStart.length - 1;
  }

  /** The number of pairs of a set and an element in it. */
  public int incidences() {
    return setStart[setCount()];
  }

  public int size(int set) {
    return setStart[set + 1] - setStart[set];
  }

  public int frequency(int element) {
    return elementStart[element + 1] - elementStart[element];
  }

  /** Set s holds {@code setElements()[setStart()[s] .. setStart()[s + 1] - 1]}. */
  public int[] setStart() {
    return setStart;
  }

  public int[] setElements() {
    return setElements;
  }

  /** Element e lies in {@code elementSets()[elementStart()[e] .. elementStart()[e + 1] - 1]}. */
  public int[] elementStart() {
    return elementStart;
  }

  public int[] elementSets() {
    return elementSets;
  }

  public IntStream elementsOf(int set) {
    return Arrays.stream(setElements, setStart[set], setStart[set + 1]);
  }

  /** Marks the elements of a set. */
  public void markElements(int set, boolean[] marks) {
    for (int i = setStart[set]; i < setStart[set + 1]; i++) {
      marks[setElements[i]] = true;
    }
  }

  /** Whether these are all sets of this instance. */
  public boolean isSelection(int[] sets) {
    for (int set : sets) {
      if (set < 0 || set >= setCount()) {
        return false;
      }
    }
    return true;
  }

  /** Whether these are distinct sets of this instance that hold every element between them. */
  public boolean isCover(int[] sets) {
    boolean[] chosen = new boolean[setCount()];
    boolean[] covered = new boolean[elementCount()];
    int missing = elementCount();
    for (int s : sets) {
      if (s < 0 || s >= chosen.length || chosen[s]) {
        return false;
      }
      chosen[s] = true;
      for (int i = setStart[s]; i < setStart[s + 1]; i++) {
        missing -= covered[setElements[i]] ? 0 : 1;
        covered[setElements[i]] = true;
      }
    }
    return missing == 0;
  }

  /** Something that depends on this instance alone, computed once for all who ask. */
  public <T> T derived(Class<T> type, Function<SetCover, T> compute) {
    synchronized (derived) {
      Object known = derived.get(type);
      if (known == null) {
        known = compute.apply(this);
        derived.put(type, known);
      }
      return type.cast(known);
    }
  }
}
