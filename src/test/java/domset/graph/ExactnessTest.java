package domset.graph;

import static org.assertj.core.api.Assertions.assertThat;

import domset.util.Cores;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who is within a radius, against exact arithmetic on the decimals as they are written. */
class ExactnessTest {
  private static boolean joined(Graph graph, int u, int v) {
    return IntStream.range(0, graph.degree(u)).anyMatch(i -> graph.neighbor(u, i) == v);
  }

  /** A grid has many pairs exactly at the radius, and one far point must not widen it. */
  @ParameterizedTest
  @CsvSource({
    "1,0",
    "0.1,0",
    "0.1,500000",
    "1,1e15",
    "1e-200,0",
    "1e-320,0",
    "1e140,0",
    "100000001,0"
  })
  void pointsInThePlane(BigDecimal unit, BigDecimal origin) {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      int[] xs = random.ints(40, 0, 9).toArray();
      int[] ys = random.ints(40, 0, 9).toArray();
      int radius = random.nextInt(6);
      double[] x = new double[xs.length + 1];
      double[] y = new double[x.length];
      for (int v = 0; v < xs.length; v++) {
        x[v] = unit.multiply(BigDecimal.valueOf(xs[v])).add(origin).doubleValue();
        y[v] = unit.multiply(BigDecimal.valueOf(ys[v])).doubleValue();
      }
      x[xs.length] = -9e149;
      Graph graph =
          new Points(x, y, false)
              .within(
                  unit.multiply(BigDecimal.valueOf(radius)).doubleValue(),
                  EdgeBuffer.NUMBERS,
                  false,
                  Cores.ONE);
      for (int u = 0; u < xs.length; u++) {
        for (int v = 0; v < u; v++) {
          int square = (xs[u] - xs[v]) * (xs[u] - xs[v]) + (ys[u] - ys[v]) * (ys[u] - ys[v]);
          assertThat(joined(graph, u, v))
              .as("seed %d, %d and %d", seed, u, v)
              .isEqualTo(square <= radius * radius);
        }
      }
    }
  }

  @Test
  void wholeCoordinatesMissByTheLeastAmount() {
    Points points = new Points(new double[] {0, 1e12, 1e12}, new double[] {0, 0, 1}, false);
    assertThat(points.areWithin(0, 1, 1e12)).isTrue();
    assertThat(points.areWithin(0, 2, 1e12)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,180,0,180",
    "10,35,-170,-35,180",
    "0,0,179.99999,0,179.99999",
    "0,90,77,90,0",
    "180,5,-180,5,0",
    "0,0,0,1e-200,1e-200"
  })
  void pointsOnTheGlobe(double x, double y, double otherX, double otherY, double degrees) {
    Points points = new Points(new double[] {x, otherX}, new double[] {y, otherY}, true);
    double metres = Points.EARTH * Math.toRadians(degrees);
    assertThat(points.within(metres, EdgeBuffer.NUMBERS, false, Cores.ONE).edgeCount()).isOne();
    assertThat(
            points.within(metres * (1 - 1e-12), EdgeBuffer.NUMBERS, false, Cores.ONE).edgeCount())
        .isEqualTo(degrees == 0 ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({"0.1,0", "1,0", "1,1000000000000", "1e-30,0", "0.01,1000000"})
  void pathsOverLengths(BigDecimal unit, long base) {
    for (int seed = 0; seed < 100; seed++) {
      long[] steps = new Random(seed).longs(8, base, base + 5).toArray();
      long radius = steps[0] + steps[1] + steps[2];
      ValuedEdges edges = new ValuedEdges();
      IntStream.range(0, steps.length)
          .forEach(
              v -> edges.add(v, v + 1, unit.multiply(BigDecimal.valueOf(steps[v])).doubleValue()));
      Reach reach = Reach.within(unit.multiply(BigDecimal.valueOf(radius)).doubleValue());
      Graph graph = edges.build(steps.length + 1, EdgeBuffer.NUMBERS, false, reach, Cores.ONE);
      for (int v = 0; v <= steps.length; v++) {
        for (int u = 0; u < v; u++) {
          assertThat(joined(graph, u, v))
              .as("seed %d", seed)
              .isEqualTo(Arrays.stream(steps, u, v).sum() <= radius);
        }
      }
    }
  }

  @Test
  void sitesServeJustTheCustomersWithinTheRadius() {
    Random random = new Random(1);
    Points sites = new Points(random.doubles(30).toArray(), random.doubles(30).toArray(), false);
    Points customers =
        new Points(random.doubles(90).toArray(), random.doubles(90).toArray(), false);
    Graph graph = sites.serving(customers, 0.3, EdgeBuffer.NUMBERS, Cores.ONE);
    for (int u = 0; u < 120; u++) {
      for (int v = 0; v < 120; v++) {
        assertThat(joined(graph, u, v))
            .isEqualTo(
                u < 30
                    && v >= 30
                    && Math.hypot(
                            sites.x()[u] - customers.x()[v - 30],
                            sites.y()[u] - customers.y()[v - 30])
                        <= 0.3);
      }
    }
  }
}
