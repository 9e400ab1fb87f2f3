package domset.cli.live;

import domset.Progress;
import domset.cli.terminal.Text;
import java.util.OptionalDouble;

/** The end of a proof, in words. */
final class Forecast {
  // Early estimates are off by powers of ten, so a long one counts only once a real part is done.
  private static final double LONG_SECONDS = 86_400;
  private static final double REAL_PART = 0.01;
  private static final double ENDLESS_SECONDS = 30 * LONG_SECONDS;

  private Forecast() {}

  /** What is known of the end, to follow other text; empty if nothing is. */
  static String of(Progress progress, double untilLimit) {
    return progress.openComponents() == 0 || progress.secondsLeft().isEmpty()
        ? ""
        : of(progress.secondsLeft().orElseThrow(), progress.finishedShare(), untilLimit);
  }

  static String of(double secondsLeft, OptionalDouble finishedShare, double untilLimit) {
    boolean endless =
        secondsLeft > (finishedShare.orElse(0) < REAL_PART ? LONG_SECONDS : ENDLESS_SECONDS);
    if (secondsLeft > untilLimit) {
      return (endless ? "" : ", a proof needs about " + Text.duration(secondsLeft) + " more")
          + ", time limit in "
          + Text.duration(Math.max(0, untilLimit));
    }
    if (endless) {
      return ", no end in sight";
    }
    String share =
        finishedShare.isEmpty()
            ? ""
            : ", proof " + (int) (100 * finishedShare.orElseThrow()) + "% done";
    return share + ", about " + Text.duration(secondsLeft) + " left";
  }
}
