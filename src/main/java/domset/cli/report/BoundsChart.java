package domset.cli.report;

import domset.Improvement;
import domset.Result;
import domset.cli.result.Score;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The two bounds closing over time, each step marked with the worker that made it. */
final class BoundsChart {
  private static final double LEFT = 70;
  private static final double RIGHT = 880;
  private static final double TOP = 20;
  private static final double BOTTOM = 270;

  private final List<Improvement> steps;
  private final double first;
  private final double last;
  private final double least;
  private final double most;
  private final boolean whole;

  BoundsChart(Result result) {
    List<Improvement> timeline = result.timeline();
    // Presolve's first rough bounds would squeeze the race into a line.
    int from = 0;
    while (from + 1 < timeline.size()
        && timeline.get(from + 1).by().equals("presolve")
        && !timeline.get(timeline.size() - 1).by().equals("presolve")) {
      from++;
    }
    steps = timeline.subList(from, timeline.size());
    first = Math.max(1e-3, steps.get(0).seconds());
    last = Math.max(first * 1.1, result.seconds() * 1.05);
    double low = Math.min(value(steps.get(0)), bound(steps.get(0)));
    double high = Math.max(value(steps.get(0)), bound(steps.get(0)));
    whole =
        steps.stream()
            .map(Score::of)
            .allMatch(score -> score.value().scale() <= 0 && score.bound().scale() <= 0);
    double margin = Math.max(whole ? 0.5 : 1e-3 * high, Math.max((high - low) * 0.08, 1e-9 * high));
    least = low - margin;
    most = high + margin;
  }

  private static double value(Improvement step) {
    return Score.of(step).value().doubleValue();
  }

  private static double bound(Improvement step) {
    return Score.of(step).bound().doubleValue();
  }

  private double x(double seconds) {
    return LEFT
        + (RIGHT - LEFT) * Math.log(Math.max(first, seconds) / first) / Math.log(last / first);
  }

  private double y(double size) {
    return BOTTOM - (BOTTOM - TOP) * (size - least) / (most - least);
  }

  String svg() {
    StringBuilder svg =
        new StringBuilder(
            "<svg viewBox=\"0 0 900 315\" role=\"img\" aria-label=\"The best set and the bound over time\">\n");
    axes(svg);
    List<String> upper = corners(BoundsChart::value);
    List<String> lower = corners(BoundsChart::bound);
    svg.append(Html.shape("polyline", "value", "points", String.join(" ", upper)))
        .append(Html.shape("polyline", "bound", "points", String.join(" ", lower)));
    Collections.reverse(lower);
    svg.append(
        Html.shape(
            "polygon", "gap", "points", String.join(" ", upper) + " " + String.join(" ", lower)));
    for (int i = 0; i < steps.size(); i++) {
      Improvement step = steps.get(i);
      String when = " by " + step.by() + " at " + Html.number(step.seconds(), 2) + " s";
      if (i == 0 || value(step) != value(steps.get(i - 1))) {
        svg.append(
            Html.dot(
                "mark " + step.by(),
                x(step.seconds()),
                y(value(step)),
                4.5,
                Score.of(step).valueInWords() + when));
      }
      if (i == 0 || bound(step) != bound(steps.get(i - 1))) {
        svg.append(
            Html.dot(
                "mark " + step.by(),
                x(step.seconds()),
                y(bound(step)),
                4.5,
                Score.of(step).boundInWords() + when));
      }
    }
    svg.append(Html.label("", LEFT + 10, y(value(steps.get(0))) - 7, "best set"))
        .append(
            Html.label(
                "", LEFT + 10, y(bound(steps.get(0))) + 16, Score.of(steps.get(0)).boundWord()));
    return svg.append("</svg>\n").toString();
  }

  private List<String> corners(ToDoubleFunction<Improvement> bound) {
    List<String> points = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      String height = "," + Html.number(y(bound.applyAsDouble(steps.get(i))), 1);
      points.add(Html.number(x(steps.get(i).seconds()), 1) + height);
      points.add(
          Html.number(i + 1 < steps.size() ? x(steps.get(i + 1).seconds()) : RIGHT, 1) + height);
    }
    return points;
  }

  private void axes(StringBuilder svg) {
    double step =
        Math.pow(10, Math.max(whole ? 0 : -30, Math.floor(Math.log10((most - least) / 7))));
    for (int i = 0; (most - least) / step > 7; i++) {
      step *= i % 3 == 1 ? 2.5 : 2;
    }
    int decimals = (int) Math.max(0, -Math.floor(Math.log10(step)));
    for (long tick = (long) Math.ceil(Math.max(0, least) / step); tick * step <= most; tick++) {
      double size = tick * step;
      svg.append(Html.shape("line", "grid", "x1", LEFT, "x2", RIGHT, "y1", y(size), "y2", y(size)));
      svg.append(Html.label("end", LEFT - 10, y(size) + 4, Html.number(size, decimals)));
    }
    for (int power = -3; power < 7; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        double seconds = digit * Math.pow(10, power);
        if (seconds >= first && seconds <= last) {
          svg.append(
              Html.shape(
                  "line", "grid", "x1", x(seconds), "x2", x(seconds), "y1", TOP, "y2", BOTTOM));
          svg.append(
              Html.label(
                  "middle", x(seconds), BOTTOM + 18, Html.number(seconds, Math.max(0, -power))));
        }
      }
    }
    svg.append(
        Html.label(
            "middle",
            (LEFT + RIGHT) / 2,
            BOTTOM + 40,
            "seconds since the graph was read (logarithmic)"));
  }
}
