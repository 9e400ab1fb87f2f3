package domset.race;

import java.util.List;

/** Turns the workers' estimates into one for the user. */
final class Forecasts {
  private static final double FARTHEST_SECONDS = 1e8;

  private Forecasts() {}

  /** Known only when some worker foresees the end of every open component. */
  static Standings.Forecast of(List<Heat> heats, int threads) {
    double seconds = 0;
    double longest = -1;
    double share = Double.NaN;
    for (Heat heat : heats) {
      if (heat.bounds.closed()) {
        continue;
      }
      Entrant nearest = null;
      for (Entrant entrant : heat.entrants) {
        if (!entrant.ended
            && entrant.secondsLeft()
                < (nearest == null ? FARTHEST_SECONDS : nearest.secondsLeft())) {
          nearest = entrant;
        }
      }
      if (nearest == null) {
        return Standings.Forecast.UNKNOWN;
      }
      double left = nearest.secondsLeft() / (nearest.trials == null ? 1 : threads);
      seconds += left;
      if (left > longest) {
        longest = left;
        share = nearest.trials == null ? Double.NaN : nearest.trials.main().finishedShare();
      }
    }
    return new Standings.Forecast(share, seconds);
  }
}
