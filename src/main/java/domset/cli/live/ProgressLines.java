package domset.cli.live;

import domset.Improvement;
import domset.Progress;
import domset.cli.result.Score;
import domset.cli.terminal.Console;
import domset.cli.terminal.Text;
import org.jspecify.annotations.Nullable;

/** Progress for a pipe or a log: a line per improvement, at most one a second. */
final class ProgressLines implements Display {
  private final double offset;
  private final double limit;
  private double shownAt;
  private @Nullable Score shown;

  ProgressLines(double offset, double limit) {
    this.limit = limit;
    this.offset = offset;
  }

  @Override
  public void onProgress(Progress progress) {
    Improvement latest = progress.latest();
    Score score = Score.of(latest);
    String forecast = Forecast.of(progress, limit - offset - progress.seconds());
    // A long proof improves nothing, so its forecast is shown each time the time has tripled.
    boolean overdue = progress.seconds() >= 3 * shownAt + 5 && !forecast.isEmpty();
    if (progress.seconds() >= shownAt + 1 && (!score.equals(shown) || overdue)) {
      shown = score;
      shownAt = progress.seconds();
      Console.say(
          Text.seconds(offset + progress.seconds())
              + ": "
              + score.valueInWords()
              + ", "
              + score.boundInWords()
              + " ("
              + latest.by()
              + ")"
              + forecast);
    }
  }
}
