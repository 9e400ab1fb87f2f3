package domset.graph;

import domset.util.Cores;
import domset.util.IntList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of a site and a customer within a radius. Where every point is both, one tree serves.
 */
final class PointPairs implements Unlisted.Source {
  // Distances that are measured to put one search's holes in order. Any more holes come unordered.
  private static final int MOST_MEASURED = 2_000_000;

  private final Points points;
  private final double radius;
  private final IntFunction<String> names;
  private final boolean directed;
  private final int sites;
  private final PointTree customers;
  private final BoxTree ofCustomers;
  private @Nullable BoxTree ofSites;

  /**
   * The first so many points are the sites, and the others their customers; or else all are both.
   */
  PointPairs(Points points, int sites, double radius, IntFunction<String> names, boolean directed) {
    this.points = points;
    this.sites = sites;
    this.radius = radius;
    this.names = names;
    this.directed = directed;
    customers = new PointTree(points, Math.max(0, sites), points.x().length);
    ofCustomers = new BoxTree(customers);
  }

  private PointPairs(PointPairs same, double radius) {
    points = same.points;
    sites = same.sites;
    names = same.names;
    directed = same.directed;
    customers = same.customers;
    ofCustomers = same.ofCustomers;
    ofSites = same.ofSites();
    this.radius = radius;
  }

  /** With the same trees. */
  PointPairs within(double other) {
    return new PointPairs(this, other);
  }

  Graph graph(Cores cores) {
    return Unlisted.graph(this, points.x().length, siteCount(), names, directed, cores);
  }

  private int siteCount() {
    return sites < 0 ? points.x().length : sites;
  }

  /** In the order of the tree where it can be, as near places have near points. */
  private Disk diskAt(int index) {
    return new Disk(points, sites < 0 ? customers.vertex[index] : index, radius);
  }

  @Override
  public Graph list(Cores cores) {
    Pairs pairs = new Pairs(directed);
    pairs.collect(
        siteCount(), cores, (i, ends) -> customers.addPairs(diskAt(i), directed ? 0 : i + 1, ends));
    return pairs.build(points.x().length, names, cores);
  }

  @Override
  public long count(double estimate) {
    long pairs =
        IntStream.range(0, siteCount())
            .mapToLong(i -> ofCustomers.collect(diskAt(i), sites < 0 ? i + 1 : 0, null))
            .sum();
    return directed && sites < 0 ? 2 * pairs : pairs;
  }

  private synchronized BoxTree ofSites() {
    if (ofSites == null) {
      ofSites = sites < 0 ? ofCustomers : new BoxTree(new PointTree(points, 0, sites));
    }
    return ofSites;
  }

  @Override
  public Reaches reaches() {
    return new Reaches() {
      private final IntList found = new IntList();

      @Override
      public IntList from(int site) {
        return around(site, site < siteCount() ? ofCustomers : null);
      }

      @Override
      public IntList to(int vertex) {
        return around(vertex, vertex >= sites ? ofSites() : null);
      }

      private IntList around(int centre, @Nullable BoxTree tree) {
        found.clear();
        found.add(centre);
        if (tree != null) {
          tree.collect(new Disk(points, centre, radius), 0, found);
        }
        return found;
      }

      @Override
      public int[] beyond(int[] chosen, IntPredicate wanted) {
        Disk[] disks = new Disk[chosen.length];
        Arrays.setAll(disks, i -> new Disk(points, chosen[i], radius));
        return farthestFirst(ofCustomers.outside(disks, wanted), chosen);
      }

      @Override
      public int[] farthestFirst(int[] holes, int[] chosen) {
        return byDepth(holes, chosen);
      }
    };
  }

  private int[] byDepth(int[] holes, int[] chosen) {
    double[] at = new double[holes.length < 2 ? 0 : 3 * chosen.length];
    Arrays.setAll(at, i -> points.inSpace(chosen[i / 3], i % 3));
    long stride = 1 + (long) holes.length * chosen.length / MOST_MEASURED;
    long[] keys = new long[holes.length];
    for (int i = 0; i < keys.length; i++) {
      double nearest = 0;
      if (i % stride == 0) {
        Disk disk = new Disk(points, holes[i], radius);
        nearest = Float.MAX_VALUE;
        for (int index = 0; index < at.length; index += 3) {
          double square = disk.square(at, index);
          nearest = square < nearest ? square : nearest;
        }
      }
      keys[i] = (long) -Float.floatToIntBits((float) nearest) << 32 | holes[i];
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }
}
