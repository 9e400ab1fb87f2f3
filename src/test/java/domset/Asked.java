package domset;

import domset.graph.Graph;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A question in the terms of the test, which shares nothing with the product's model. */
record Asked(
    Graph graph,
    int[] reach,
    int[] near,
    long[] costs,
    long[] values,
    int included,
    int excluded,
    int targets,
    boolean connected,
    boolean independent,
    int tuple,
    int outside,
    long budget,
    Problem problem) {
  static Asked random(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int kind = seed % 8;
    int n = random.nextInt(1, 13);
    boolean connected = kind <= 1 || kind == 5;
    boolean independent = kind == 2 || kind == 6;
    GraphBuilder builder =
        !connected && random.nextInt(5) == 0 ? GraphBuilder.directed() : GraphBuilder.undirected();
    IntStream.range(0, n).forEach(v -> builder.vertex("v" + v));
    for (int v = 1; v < n && random.nextInt(30) > 0; v++) {
      builder.edge("v" + v, "v" + random.nextInt(Math.max(0, v - 3), v));
    }
    for (int i = random.nextInt(1 + n * n / (1 + random.nextInt(12))); i > 0; i--) {
      builder.edge("v" + random.nextInt(n), "v" + random.nextInt(n));
    }
    Graph graph = builder.build();
    int tuple = kind == 3 || (kind == 5 && random.nextBoolean()) ? random.nextInt(2, 4) : 1;
    int outside = tuple == 1 && kind >= 4 && kind <= 6 ? random.nextInt(2, 4) : 1;
    boolean total = !independent && outside == 1 && random.nextInt(5) == 0;
    int distance = 1 + random.nextInt(6) / 5;
    int[] near =
        IntStream.range(0, n)
            .map(v -> IntStream.range(0, graph.degree(v)).map(i -> 1 << graph.neighbor(v, i)).sum())
            .toArray();
    int[] reach =
        IntStream.range(0, n)
            .map(
                v ->
                    ((distance == 1 ? near[v] : spread(near, near[v])) & ~(1 << v))
                        | (total ? 0 : 1 << v))
            .toArray();
    int included = sparse(random, n);
    int excluded = sparse(random, n) & ~included;
    int targets = (1 << n) - 1 & ~sparse(random, n) & ~sparse(random, n);
    long[] costs =
        random.nextBoolean()
            ? null
            : random.longs(n, random.nextInt(2), random.nextBoolean() ? 6 : 1L << 40).toArray();
    long[] values =
        kind == 7 && random.nextBoolean()
            ? random.longs(n, 0, random.nextBoolean() ? 9 : 1L << 50).toArray()
            : null;
    long budget =
        kind == 7 ? random.nextLong(1 + (costs == null ? n : LongStream.of(costs).sum()) / 3) : -1;
    Problem problem =
        Problem.of(graph)
            .withVariant(total ? Variant.TOTAL : Variant.PLAIN)
            .withDistance(distance)
            .withKTuple(tuple)
            .withKDominating(outside)
            .withIncluded(members(included))
            .withExcluded(members(excluded))
            .withTargets(members(targets));
    problem =
        connected
            ? problem.withConnected()
            : independent
                ? problem.withIndependent()
                : kind == 7 ? problem.withBudget(budget) : problem;
    problem = costs == null ? problem : problem.withCosts(costs);
    problem =
        values == null
            ? problem
            : problem.withValues(
                LongStream.of(values).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new));
    return new Asked(
        graph,
        reach,
        near,
        costs,
        values,
        included,
        excluded,
        targets,
        connected,
        independent,
        tuple,
        outside,
        budget,
        problem);
  }

  /** The cost, or under a budget the covered value negated; the greatest long for no solution. */
  long objective(int set) {
    int part = Integer.lowestOneBit(set);
    long cost = 0;
    long covered = 0;
    boolean valid = (set & included) == included && (set & excluded) == 0;
    for (int v = 0; v < near.length; v++) {
      boolean chosen = (set >> v & 1) != 0;
      int count = 0;
      for (int u = 0; u < near.length; u++) {
        count += set >> u & reach[u] >> v & 1;
      }
      boolean target = (targets >> v & 1) != 0;
      valid &=
          (!target || budget >= 0 || count >= (chosen ? tuple : Math.max(tuple, outside)))
              && !(independent && chosen && (near[v] & set) != 0);
      covered += target && count > 0 ? (values == null ? 1 : values[v]) : 0;
      cost += !chosen ? 0 : costs == null ? 1 : costs[v];
      part = connected ? spread(near, part) & set : set;
    }
    return !valid || part != set || (budget >= 0 && cost > budget)
        ? Long.MAX_VALUE
        : budget >= 0 ? -covered : cost;
  }

  long optimum() {
    return IntStream.range(0, 1 << near.length).mapToLong(this::objective).min().orElseThrow();
  }

  private static int spread(int[] near, int set) {
    int reached = set;
    for (int v = 0; v < near.length; v++) {
      reached |= (set >> v & 1) == 0 ? 0 : near[v];
    }
    return reached;
  }

  private static int sparse(SplittableRandom random, int n) {
    return random.nextInt(4) > 0 ? 0 : random.ints(2, 0, 1 << n).reduce(-1, (a, b) -> a & b);
  }

  static int[] members(int set) {
    return BitSet.valueOf(new long[] {set}).stream().toArray();
  }
}
