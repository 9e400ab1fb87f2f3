package domset.search.regions;

import domset.cover.SetCover;
import domset.search.dp.order.TreeDecomposition;
import domset.util.Packer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A node of the recursive bisection of a component's elements. */
final class Part {
  /** Sorted. */
  final int[] elements;

  /** None or two. */
  final List<Part> halves = new ArrayList<>(2);

  /** The region that stands for just this part, if there is one. */
  @Nullable Region region;

  /** The most core time in which a region for it was sought in vain. */
  double failedSeconds;

  Part(int[] elements) {
    this.elements = elements;
  }

  /** The regions that stand for it between them. */
  List<Region> regions() {
    List<Region> regions = new ArrayList<>();
    collect(regions);
    return regions;
  }

  private void collect(List<Region> regions) {
    if (region != null) {
      regions.add(region);
    } else {
      halves.forEach(half -> half.collect(regions));
    }
  }

  /** From now on this region stands for it. */
  void settle(Region whole) {
    region = whole;
    halves.clear();
  }

  int size() {
    return elements.length;
  }

  boolean holds(int element) {
    return Arrays.binarySearch(elements, element) >= 0;
  }

  /** Gives it halves, and returns how many sets lie in both. The instance is of its elements. */
  int halve(SetCover instance, boolean[] sides) {
    for (boolean side : new boolean[] {false, true}) {
      halves.add(
          new Part(
              IntStream.range(0, size())
                  .filter(e -> sides[e] == side)
                  .map(e -> elements[e])
                  .toArray()));
    }
    int cut = 0;
    for (int set = 0; set < instance.setCount(); set++) {
      int inside = 0;
      for (int i = instance.setStart()[set]; i < instance.setStart()[set + 1]; i++) {
        inside += sides[instance.setElements()[i]] ? 1 : 0;
      }
      cut += inside > 0 && inside < instance.size(set) ? 1 : 0;
    }
    return cut;
  }

  /** Its halves, down to the regions with their shares and orders. */
  void pack(Packer out) {
    out.putFlag(region == null);
    if (region == null) {
      halves.forEach(half -> half.pack(out));
      return;
    }
    out.putInts(elements);
    out.putInts(region.elements);
    out.putInts(
        Arrays.stream(region.shares)
            .mapToInt(share -> Float.floatToIntBits((float) share))
            .toArray());
    out.putInts(region.tree == null ? null : region.tree.order);
  }

  static Part unpack(SetCover problem, Packer in) {
    if (in.flag()) {
      List<Part> halves = List.of(unpack(problem, in), unpack(problem, in));
      Part whole =
          new Part(
              halves.stream()
                  .flatMapToInt(half -> Arrays.stream(half.elements))
                  .sorted()
                  .toArray());
      whole.halves.addAll(halves);
      return whole;
    }
    Part part = new Part(in.ints());
    Region region = new Region(problem, part, in.ints());
    int[] shares = in.ints();
    Arrays.setAll(region.shares, set -> Float.intBitsToFloat(shares[set]));
    int[] order = in.intsOrNull();
    region.tree = order == null ? null : TreeDecomposition.of(region.instance.transposed(), order);
    part.settle(region);
    return part;
  }
}
