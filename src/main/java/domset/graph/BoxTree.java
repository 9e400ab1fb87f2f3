package domset.graph;

import domset.util.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A {@link PointTree} with a box around each subtree. A wide disk takes or passes over a whole box
 * at once, so only its rim costs time. The root is node 1, and node k has the children 2k and 2k +
 * 1.
 */
final class BoxTree {
  private final PointTree tree;
  private final double[] boxes;

  BoxTree(PointTree tree) {
    this.tree = tree;
    boxes = new double[6 * 4 * Integer.highestOneBit(1 + tree.vertex.length / PointTree.LEAF)];
    enclose(1, 0, tree.vertex.length);
  }

  private void enclose(int node, int from, int to) {
    Arrays.fill(boxes, 6 * node, 6 * node + 3, Double.POSITIVE_INFINITY);
    Arrays.fill(boxes, 6 * node + 3, 6 * node + 6, Double.NEGATIVE_INFINITY);
    boolean leaf = to - from <= PointTree.LEAF;
    int middle = (from + to) >>> 1;
    for (int place = leaf ? from : middle; place < (leaf ? to : middle + 1); place++) {
      widen(node, tree.space, 3 * place);
    }
    if (!leaf) {
      enclose(2 * node, from, middle);
      enclose(2 * node + 1, middle + 1, to);
      for (int corner = 0; corner < 4; corner++) {
        widen(node, boxes, 12 * node + 3 * corner);
      }
    }
  }

  private void widen(int node, double[] coordinates, int index) {
    for (int a = 0; a < 3; a++) {
      boxes[6 * node + a] = Math.min(boxes[6 * node + a], coordinates[index + a]);
      boxes[6 * node + 3 + a] = Math.max(boxes[6 * node + 3 + a], coordinates[index + a]);
    }
  }

  /**
   * Counts the points in a disk from a place of the tree on. With a list, it adds all but the
   * centre.
   */
  int collect(Disk disk, int least, @Nullable IntList found) {
    return collect(disk, 1, 0, tree.vertex.length, least, found);
  }

  private int collect(Disk disk, int node, int from, int to, int least, @Nullable IntList found) {
    if (to <= least || disk.missesBox(boxes, 6 * node)) {
      return 0;
    }
    boolean whole = disk.holdsBox(boxes, 6 * node);
    if (whole && found == null) {
      return to - Math.max(from, least);
    }
    if (whole || to - from <= PointTree.LEAF) {
      return scan(disk, Math.max(from, least), to, whole, found);
    }
    int middle = (from + to) >>> 1;
    return collect(disk, 2 * node, from, middle, least, found)
        + scan(disk, Math.max(middle, least), middle + 1, false, found)
        + collect(disk, 2 * node + 1, middle + 1, to, least, found);
  }

  private int scan(Disk disk, int from, int to, boolean whole, @Nullable IntList found) {
    int count = 0;
    for (int place = from; place < to; place++) {
      boolean inside = whole || tree.holds(disk, place);
      count += inside ? 1 : 0;
      if (found != null && inside && tree.vertex[place] != disk.centre) {
        found.add(tree.vertex[place]);
      }
    }
    return count;
  }

  /** The wanted points that lie in none of these disks, whose order it changes. */
  int[] outside(Disk[] disks, IntPredicate wanted) {
    Gaps gaps = new Gaps(disks, wanted);
    gaps.search(1, 0, tree.vertex.length, disks.length);
    return gaps.found.toArray();
  }

  private final class Gaps {
    private final Disk[] disks;
    private final IntPredicate wanted;
    private final IntList found = new IntList();

    Gaps(Disk[] disks, IntPredicate wanted) {
      this.disks = disks;
      this.wanted = wanted;
    }

    /** Only the first so many disks may touch the node. Those that do are moved to the front. */
    void search(int node, int from, int to, int count) {
      int touching = 0;
      for (int i = 0; i < count; i++) {
        Disk disk = disks[i];
        if (!disk.missesBox(boxes, 6 * node)) {
          if (disk.holdsBox(boxes, 6 * node)) {
            return;
          }
          disks[i] = disks[touching];
          disks[touching++] = disk;
        }
      }
      if (touching == 0 || to - from <= PointTree.LEAF) {
        scan(from, to, touching);
        return;
      }
      int middle = (from + to) >>> 1;
      search(2 * node, from, middle, touching);
      scan(middle, middle + 1, touching);
      search(2 * node + 1, middle + 1, to, touching);
    }

    private void scan(int from, int to, int count) {
      for (int place = from; place < to; place++) {
        int i = 0;
        while (i < count && !tree.holds(disks[i], place)) {
          i++;
        }
        if (i == count && wanted.test(tree.vertex[place])) {
          found.add(tree.vertex[place]);
        }
      }
    }
  }
}
