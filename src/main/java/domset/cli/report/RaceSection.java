package domset.cli.report;

import domset.Result;
import domset.WorkerStats;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How the answer was found: presolve, the bounds over time, and each worker's part. */
final class RaceSection {
  private static final Map<String, String> METHODS =
      Map.of(
          "bds",
          "Tries all choices in a clever order, and skips those that bounds rule out",
          "dbs",
          "Takes part of the best set and completes it greedily, again and again",
          "dp",
          "Works through the graph piece by piece, keeping the best ways to cover each",
          "ilp",
          "Hands the problem to a general integer-programming solver",
          "ls",
          "Swaps members of the best set to find a better one",
          "msc",
          "Tries all choices, and simplifies what is left after each",
          "regions",
          "Solves regions of a map exactly, and adds them up to a bound",
          "relax",
          "Solves the linear relaxation for a bound, and rounds it into sets");

  private RaceSection() {}

  static String html(Result result, Words words) {
    List<WorkerStats> ran =
        result.workers().stream().filter(worker -> worker.seconds() > 0).toList();
    String text = Html.text("p", "", words.presolve() + " " + words.ending()) + "\n";
    if (ran.isEmpty()) {
      return text;
    }
    return text
        + new BoundsChart(result).svg()
        + Html.text(
            "p",
            "note",
            "The set is proven best when the two lines meet. A mark has the colour of the method that made the step; grey is presolve.")
        + table("Method", ran, "dropped")
        + (result.machines().size() > 1 ? table("Machine", result.machines(), "left") : "");
  }

  private static String table(String subject, List<WorkerStats> parts, String gone) {
    return "<div class=\"scroll\"><table>\n<tr><th>"
        + subject
        + "</th><th></th>"
        + Html.text("th", "number", "Core seconds")
        + Html.text("th", "number", "Better sets")
        + Html.text("th", "number", "Better bounds")
        + "</tr>\n"
        + parts.stream().map(part -> row(part, gone)).collect(Collectors.joining())
        + "</table></div>\n";
  }

  private static String row(WorkerStats part, String gone) {
    return Html.open("tr", METHODS.containsKey(part.name()) ? part.name() : "")
        + "<td><i></i>"
        + Html.escape(part.name())
        + (part.dropped() ? " (" + gone + ")" : "")
        + "</td>"
        + Html.text("td", "note", METHODS.getOrDefault(part.name(), ""))
        + Html.text("td", "number", Html.number(part.seconds(), 2))
        + Html.text("td", "number", part.upperBounds())
        + Html.text("td", "number", part.lowerBounds())
        + "</tr>\n";
  }
}
