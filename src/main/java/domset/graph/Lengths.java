package domset.graph;

import domset.util.Cores;
import domset.util.DoubleList;
import domset.util.IntList;
import domset.util.Marks;
import domset.util.Packer;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Edges with their lengths. Internal.
 *
 * <p>A radius is inclusive, so 0.1 + 0.2 must lie within 0.3. A path may therefore exceed it by
 * what its own steps may have been rounded by, which for whole numbers is nothing.
 */
public final class Lengths {
  /** Below this, a double holds every whole number. */
  public static final double EXACT = 0x1p53;

  // Where the pairs are not listed, so many searches look for one that only a path joins.
  private static final int MOST_SEARCHES = 50;

  final int n;
  final boolean directed;
  final boolean direct;
  final int[] start;
  final int[] heads;
  final double[] lengths;
  private @Nullable Lengths reversed;

  /** Takes two ends for each length, none of which is negative. If direct, a path has one edge. */
  Lengths(int n, IntList ends, DoubleList values, boolean directed, boolean direct) {
    this.direct = direct;
    this.n = n;
    this.directed = directed;
    int step = directed ? 2 : 1;
    start = new int[n + 1];
    for (int i = 0; i < ends.size(); i += step) {
      start[ends.get(i)]++;
    }
    for (int v = 0; v < n; v++) {
      start[v + 1] += start[v];
    }
    heads = new int[start[n]];
    lengths = new double[start[n]];
    for (int i = 0; i < ends.size(); i += step) {
      int at = --start[ends.get(i)];
      heads[at] = ends.get(i ^ 1);
      lengths[at] = values.get(i / 2);
    }
  }

  /** Each edge of a graph with a length of one. */
  static Lengths ofSteps(Graph graph) {
    IntList ends = new IntList();
    DoubleList values = new DoubleList();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        ends.add(v);
        ends.add(graph.neighbor(v, i));
        values.add(1);
      }
    }
    return new Lengths(graph.vertexCount(), ends, values, true, false);
  }

  /** The edges as they were given, but for those beyond the radius. */
  Graph edgesWithin(double radius, IntFunction<String> names) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < n; v++) {
      for (int i = start[v]; i < start[v + 1]; i++) {
        if (forgiven(lengths[i], radius) <= radius) {
          edges.add(v, heads[i]);
        }
      }
    }
    return edges.build(n, names, directed);
  }

  /** With every arc turned round. */
  synchronized Lengths reversed() {
    if (reversed == null) {
      IntList ends = new IntList();
      DoubleList values = new DoubleList();
      for (int v = 0; v < n; v++) {
        for (int i = start[v]; i < start[v + 1]; i++) {
          ends.add(heads[i]);
          ends.add(v);
          values.add(lengths[i]);
        }
      }
      reversed = new Lengths(n, ends, values, true, direct);
    }
    return reversed;
  }

  /**
   * The graph that joins each vertex to all within the radius; as given if that is {@link
   * Attributes#SOUGHT}.
   */
  Graph within(double radius, IntFunction<String> names, Cores cores) {
    return Attributes.NONE
        .withRadius(radius, this)
        .on(
            radius == Attributes.SOUGHT
                ? edgesWithin(radius, names)
                : new PathPairs(this, radius, names).graph(cores));
  }

  /** A pair that is listed beyond the radius and that the graph joins all the same; or null. */
  public int @Nullable [] joinedByPathOnly(Graph within, double radius) {
    Reaches reaches = Reaches.of(within, 1);
    Marks byPath = new Marks(n);
    Marks byEdge = new Marks(n);
    int searches = Attributes.isUnlisted(within) ? MOST_SEARCHES : n;
    for (int v = 0; v < n && !direct && searches > 0; v++) {
      byEdge.clear();
      byEdge.add(v);
      boolean anyBeyond = false;
      for (int i = start[v]; i < start[v + 1]; i++) {
        if (forgiven(lengths[i], radius) <= radius) {
          byEdge.add(heads[i]);
        } else {
          anyBeyond = true;
        }
      }
      if (anyBeyond) {
        searches--;
        byPath.clear();
        Arrays.stream(reaches.from(v).toArray()).forEach(byPath::add);
      }
      for (int i = start[v]; anyBeyond && i < start[v + 1]; i++) {
        if (byPath.contains(heads[i]) && !byEdge.contains(heads[i])) {
          return new int[] {v, heads[i]};
        }
      }
    }
    return null;
  }

  /** How often a number may have been rounded. */
  static int roundings(double number) {
    return number == Math.rint(number) ? 0 : 1;
  }

  /**
   * A length less what it may have been rounded by, in whole last places of the radius. Sums of
   * those are exact up to the radius, so a path is judged alike from both its ends.
   */
  static double forgiven(double length, double radius) {
    if (roundings(length) == 0 || radius >= EXACT) {
      return length;
    }
    double place = Math.ulp(radius);
    return Math.max(0, Math.floor(length / place) - 1) * place;
  }

  /** For each vertex the nearest source, or -1, and how far that is. */
  public record Nearest(int[] source, double[] distance) {}

  public Nearest nearest(int[] sources) {
    Paths paths = new Paths(this);
    paths.within(Double.POSITIVE_INFINITY, sources);
    return new Nearest(paths.source, paths.distance);
  }

  /** All that it holds, for a digest. */
  public void pack(Packer out) {
    out.putFlag(direct);
    out.putInts(start);
    out.putInts(heads);
    out.putLongs(Arrays.stream(lengths).mapToLong(Double::doubleToLongBits).toArray());
  }
}
