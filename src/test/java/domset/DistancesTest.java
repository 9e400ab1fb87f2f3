package domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Points;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The graphs that a radius makes, against distances worked out pair by pair. */
class DistancesTest {
  private static boolean joins(Graph graph, int u, int v) {
    return IntStream.range(0, graph.degree(u)).anyMatch(i -> graph.neighbor(u, i) == v);
  }

  @Test
  void aRadiusFollowsShortestPathsAndIncludesItsEnd() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int n = 1 + random.nextInt(12);
      boolean directed = random.nextBoolean();
      GraphBuilder builder = directed ? GraphBuilder.directed() : GraphBuilder.undirected();
      int[][] tenths = new int[n][n];
      for (int v = 0; v < n; v++) {
        builder.vertex("v" + v);
        Arrays.fill(tenths[v], 1000);
      }
      for (int i = 0; i < 2 * n; i++) {
        int u = random.nextInt(n);
        int v = random.nextInt(n);
        int length = random.nextInt(8);
        builder.edge("v" + u, "v" + v, length / 10.0);
        tenths[u][v] = Math.min(tenths[u][v], length);
        tenths[v][u] = directed ? tenths[v][u] : tenths[u][v];
      }
      for (int k = 0; k < n; k++) {
        for (int u = 0; u < n; u++) {
          for (int v = 0; v < n; v++) {
            tenths[u][v] = Math.min(tenths[u][v], tenths[u][k] + tenths[k][v]);
          }
        }
      }
      int radius = random.nextInt(10);
      Graph graph = builder.buildWithin(radius / 10.0);
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < n; v++) {
          assertThat(joins(graph, u, v))
              .as("seed %d", seed)
              .isEqualTo(u != v && tenths[u][v] <= radius);
        }
      }
    }
  }

  @Test
  void theIndexFindsJustTheNearPoints() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      boolean globe = seed % 2 == 0;
      PointsBuilder builder = globe ? PointsBuilder.onGlobe() : PointsBuilder.inPlane();
      int n = random.nextInt(150);
      int[][] at = new int[n][];
      for (int v = 0; v < n; v++) {
        at[v] =
            globe
                ? new int[] {random.nextInt(361) - 180, random.nextInt(181) - 90}
                : new int[] {random.nextInt(15), random.nextInt(15)};
        builder.point(
            "p" + v,
            globe ? at[v][0] : 500_000 + at[v][0] / 10.0,
            globe ? at[v][1] : at[v][1] / 10.0);
      }
      double radius = globe ? 25e6 * Math.pow(random.nextDouble(), 2) : 0.5;
      Graph graph = builder.buildWithin(radius);
      Points points = Attributes.of(graph).points();
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < u; v++) {
          boolean near =
              globe
                  ? points.distance(u, v) <= radius
                  : Math.hypot(at[u][0] - at[v][0], at[u][1] - at[v][1]) <= 5;
          assertThat(joins(graph, u, v)).as("seed %d", seed).isEqualTo(near);
        }
      }
    }
  }

  @Test
  void aDegreeAcrossTheDateLineIs111Kilometres() {
    PointsBuilder points = PointsBuilder.onGlobe().point("w", 179.5, 0).point("e", -179.5, 0);
    assertThat(points.buildWithin(111_100).edgeCount()).isZero();
    assertThat(points.buildWithin(111_300).edgeCount()).isOne();
  }

  @Test
  void eachCustomerGoesToItsNearestSiteOrIsNamed() {
    SitingBuilder table =
        new SitingBuilder()
            .distance("1", "1", 9)
            .distance("1", "2", 3)
            .distance("1", "3", 1)
            .distance("2", "1", 4)
            .distance("2", "2", 2)
            .distance("2", "3", 7.5);
    try (Solver solver = new Solver()) {
      Result result = solver.solve(table.buildWithin(4));
      assertThat(result.names()).containsExactly("1", "2");
      assertThat(result.dominators()).endsWith(1, 1, 0);
      assertThatThrownBy(() -> solver.solve(table.buildWithin(1.5)))
          .hasMessageContaining("2 customers are out of reach: '1', '2'")
          .hasMessageEndingWith("works is 4");
      assertThatThrownBy(
              () ->
                  solver.solve(
                      Problem.of(table.buildWithin(4)).withExcluded(0), Options.defaults()))
          .hasMessageEndingWith("works is 7.5");
    }
  }
}
