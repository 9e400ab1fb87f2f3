package domset.cli.report;

import domset.Improvement;
import domset.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;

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
    double margin = Math.max(0.5, (steps.get(0).size() - steps.get(0).lowerBound()) * 0.08);
    least = steps.get(0).lowerBound() - margin;
    most = steps.get(0).size() + margin;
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
            "<svg viewBox=\"0 0 900 315\" role=\"img\" aria-label=\"The size and the lower bound over time\">\n");
    axes(svg);
    List<String> upper = corners(Improvement::size);
    List<String> lower = corners(Improvement::lowerBound);
    svg.append(Html.shape("polyline", "upper", "points", String.join(" ", upper)))
        .append(Html.shape("polyline", "lower", "points", String.join(" ", lower)));
    Collections.reverse(lower);
    svg.append(
        Html.shape(
            "polygon", "gap", "points", String.join(" ", upper) + " " + String.join(" ", lower)));
    for (int i = 0; i < steps.size(); i++) {
      Improvement step = steps.get(i);
      String when = " by " + step.by() + " at " + Html.number(step.seconds(), 2) + " s";
      if (i == 0 || step.size() < steps.get(i - 1).size()) {
        svg.append(
            Html.dot(
                "mark " + step.by(),
                x(step.seconds()),
                y(step.size()),
                4.5,
                "size " + step.size() + when));
      }
      if (i == 0 || step.lowerBound() > steps.get(i - 1).lowerBound()) {
        svg.append(
            Html.dot(
                "mark " + step.by(),
                x(step.seconds()),
                y(step.lowerBound()),
                4.5,
                "lower bound " + step.lowerBound() + when));
      }
    }
    svg.append(Html.label("", LEFT + 10, y(steps.get(0).size()) - 7, "best set"))
        .append(Html.label("", LEFT + 10, y(steps.get(0).lowerBound()) + 16, "lower bound"));
    return svg.append("</svg>\n").toString();
  }

  private List<String> corners(ToIntFunction<Improvement> bound) {
    List<String> points = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      String height = "," + Html.number(y(bound.applyAsInt(steps.get(i))), 1);
      points.add(Html.number(x(steps.get(i).seconds()), 1) + height);
      points.add(
          Html.number(i + 1 < steps.size() ? x(steps.get(i + 1).seconds()) : RIGHT, 1) + height);
    }
    return points;
  }

  private void axes(StringBuilder svg) {
    long step = 1;
    for (int i = 0; (most - least) / step > 7; i++) {
      step = i % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    for (long size = (long) Math.ceil(Math.max(0, least) / step) * step;
        size <= most;
        size += step) {
      svg.append(
          Html.shape(
              "line",
              "grid",
              "x1",
              LEFT,
              "x2",
              RIGHT,
              "y1",
              y((double) size),
              "y2",
              y((double) size)));
      svg.append(Html.label("end", LEFT - 10, y((double) size) + 4, String.valueOf(size)));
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
