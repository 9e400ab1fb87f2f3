package domset.cli.live;

import domset.Progress;
import domset.Result;
import domset.WorkerStats;
import domset.cli.result.Score;
import domset.cli.terminal.Console;
import domset.cli.terminal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;

/** Progress on a terminal: the bounds, the workers and the time left, redrawn in place. */
public final class LiveView implements Display {
  private static final int BAR = 12;
  // What a row needs beside its name.
  private static final int COLUMNS_WITH_BAR = 64;
  private static final int MOST_MACHINES = 12;
  // A quick run should not flicker.
  private static final double QUIET_SECONDS = 0.3;

  private final double offset;
  private final double limit;
  private final boolean colored;
  private final IntSupplier columns;
  private final Consumer<List<String>> screen;
  private boolean shown;

  LiveView(
      double offset,
      double limit,
      boolean colored,
      IntSupplier columns,
      Consumer<List<String>> screen) {
    this.offset = offset;
    this.limit = limit;
    this.colored = colored;
    this.columns = columns;
    this.screen = screen;
  }

  /**
   * The live view where standard error can show it, and plain lines elsewhere. Both times count
   * from the start of the process.
   */
  public static Display orLines(double offset, double limit) {
    boolean capable =
        !System.getenv().getOrDefault("TERM", "dumb").equals("dumb")
            || System.getenv("WT_SESSION") != null;
    return capable && Console.isTerminal(2)
        ? new LiveView(
            offset,
            limit,
            System.getenv().getOrDefault("NO_COLOR", "").isEmpty(),
            new TerminalWidth(),
            Console::panel)
        : new ProgressLines(offset, limit);
  }

  @Override
  public void onProgress(Progress progress) {
    if (progress.seconds() >= QUIET_SECONDS) {
      shown = true;
      screen.accept(lines(progress));
    }
  }

  @Override
  public void end(Result result) {
    if (shown && result.workers().stream().anyMatch(worker -> worker.seconds() > 0)) {
      screen.accept(table(result.workers(), result.machines(), part -> ""));
      Console.keepPanel();
    }
  }

  List<String> lines(Progress progress) {
    Score score = Score.of(progress.latest());
    List<String> lines = new ArrayList<>();
    lines.add(
        fitted(
            Text.duration(offset + progress.seconds()),
            "  " + score.word() + " " + paint("1;32", score.value().toPlainString()),
            "  " + score.boundWord() + " " + paint("1;36", score.bound().toPlainString()),
            "  gap " + score.gap().toPlainString(),
            String.format(Locale.ROOT, " (%.1f%%)", 100 * score.gapShare())));
    String state =
        progress.openComponents() > 0
            ? progress.openComponents()
                + " open component"
                + (progress.openComponents() == 1 ? "" : "s")
            : score.gap().signum() > 0 ? "presolving" : "proved";
    lines.add(
        fitted(
            (state + Forecast.of(progress, limit - offset - progress.seconds()))
                .split("(?=, )", -1)));
    lines.addAll(
        table(
            progress.workers(),
            progress.machines(),
            part ->
                part.threads() == 0 ? "  waiting" : paint("32", "  running on " + part.threads())));
    return lines;
  }

  private List<String> table(
      List<WorkerStats> workers,
      List<WorkerStats> machines,
      Function<WorkerStats, String> activity) {
    List<String> lines = new ArrayList<>();
    addParts(workers, "dropped", activity, lines);
    if (machines.size() > 1) {
      lines.add(machines.size() + " machines");
      addParts(machines.stream().limit(MOST_MACHINES).toList(), "left", activity, lines);
    }
    return lines;
  }

  private void addParts(
      List<WorkerStats> parts,
      String gone,
      Function<WorkerStats, String> activity,
      List<String> lines) {
    double total = parts.stream().mapToDouble(WorkerStats::seconds).sum();
    int width = parts.stream().mapToInt(part -> part.name().length()).max().orElse(0);
    for (WorkerStats part : parts) {
      int filled = (int) Math.round(BAR * part.seconds() / Math.max(1e-9, total));

      String bar = " " + paint("34", "#".repeat(filled)) + ".".repeat(BAR - filled);
      lines.add(
          fitted(
              "  " + Text.printable(part.name()) + " ".repeat(width - part.name().length()),
              columns.getAsInt() < width + COLUMNS_WITH_BAR ? "" : bar,
              String.format(Locale.ROOT, " %7.1f s", part.seconds()),
              String.format(Locale.ROOT, " %4d sets", part.upperBounds()),
              String.format(Locale.ROOT, " %4d bounds", part.lowerBounds()),
              part.dropped() ? paint("31", "  " + gone) : activity.apply(part)));
    }
  }

  /** As many of the pieces as the terminal has room for, so that no word or number is cut. */
  private String fitted(String... pieces) {
    StringBuilder line = new StringBuilder();
    int room = columns.getAsInt();
    for (String piece : pieces) {
      room -= piece.replaceAll("\033\\[[0-9;]*m", "").length();
      line.append(room >= 0 ? piece : "");
    }
    return line.toString();
  }

  private String paint(String code, String text) {
    return colored ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
