package domset.race;

/**
 * The share of a component's time that each worker gets: first from the component's shape, then
 * from what the worker achieves or foresees. No weight is zero, so a wrong guess costs time, not a
 * proof.
 */
final class Weights {
  private Weights() {}

  static double of(Entrant entrant) {
    Heat heat = entrant.heat;

    // Few sets suffice, so enumeration is short and clause learning has little to hold on to.
    boolean shallow =
        heat.bounds.upper() <= 16 || (heat.bounds.upper() <= 40 && frequency(heat) >= 6);
    return switch (entrant.algorithm.name()) {
      case "bds" -> byForecast(entrant, shallow ? 10 : 0.2);
      case "msc" -> byForecast(entrant, !shallow && heat.problem.setCount() <= 300 ? 0.5 : 0.05);
      case "ilp" -> shallow ? 0.3 : 10;
      case "dbs" -> (shallow ? 0.5 : 0.05) * freshness(entrant, 0.05);
      default -> 1;
    };
  }

  private static double frequency(Heat heat) {
    return heat.problem.incidences() / (double) heat.problem.elementCount();
  }

  private static double byForecast(Entrant entrant, double byShape) {
    if (entrant.usedNanos < 100_000_000) {
      return byShape;
    }
    double left = entrant.secondsLeft();
    return left < 300 ? Math.max(byShape, 3) * 4 : left < 1e5 ? byShape : byShape / 4;
  }

  /** Near one while a heuristic keeps improving, and falling once it has stalled for too long. */
  private static double freshness(Entrant entrant, double patienceSeconds) {
    double stalled = (entrant.usedNanos - entrant.gainedAtNanos) / 1e9;
    return Math.max(0.1, 1 / (1 + stalled / (patienceSeconds + entrant.gainedAtNanos / 1e9)));
  }
}
