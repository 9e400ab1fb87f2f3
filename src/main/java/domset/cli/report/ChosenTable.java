package domset.cli.report;

import domset.Role;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row for each chosen vertex: what it covers, and what it alone covers. */
final class ChosenTable {
  private static final int MOST_ROWS = 2_000;
  private static final int MOST_NAMES = 6;

  private ChosenTable() {}

  static String html(Findings findings, IntUnaryOperator placeInDrawing) {
    int[] chosen = findings.result().vertices();
    List<Role> roles = findings.result().roles().orElse(List.of());
    int[][] alone =
        Arrays.stream(findings.covers())
            .map(
                covered ->
                    Arrays.stream(covered).filter(v -> findings.coverers()[v] == 1).toArray())
            .toArray(int[][]::new);
    BigDecimal[] worth = Arrays.stream(alone).map(findings::worth).toArray(BigDecimal[]::new);
    String unit =
        findings.asked().values().isEmpty()
            ? ""
            : " (" + Html.escape(findings.asked().valueName()) + ")";
    StringBuilder html =
        new StringBuilder(
            "<div class=\"scroll\"><table id=\"chosen\"><thead><tr>"
                + heading("", "Name")
                + (findings.costs().isEmpty() ? "" : heading("number", "Cost"))
                + (roles.isEmpty() ? "" : heading("", "In best sets"))
                + heading("number", "Covers" + unit)
                + heading("", "Which")
                + heading("number", "Covers alone" + unit)
                + heading("", "Which")
                + "</tr></thead><tbody>\n");
    for (int i :
        IntStream.range(0, chosen.length)
            .boxed()
            .sorted(Comparator.comparing(row -> worth[row].negate()))
            .limit(MOST_ROWS)
            .toList()) {
      int place = placeInDrawing.applyAsInt(chosen[i]);
      html.append(place < 0 ? "<tr>" : Html.open("tr", "", "data-vertex", place))
          .append(Html.text("td", "", findings.graph().name(chosen[i])))
          .append(
              findings.costs().isEmpty()
                  ? ""
                  : Html.text("td", "number", findings.costs().get(chosen[i]).toPlainString()))
          .append(
              roles.isEmpty()
                  ? ""
                  : Html.text("td", "", roles.get(chosen[i]).name().toLowerCase(Locale.ROOT)))
          .append(cells(findings.covers()[i], findings))
          .append(cells(alone[i], findings))
          .append("</tr>\n");
    }
    return html
        + "</tbody></table></div>\n"
        + Html.text(
            "p",
            "note",
            (chosen.length > MOST_ROWS
                    ? "These are the "
                        + Html.grouped(MOST_ROWS)
                        + " of "
                        + Html.grouped(chosen.length)
                        + " that cover the most alone. "
                    : "")
                + "What one covers alone would be left out without it. Press a heading to sort, or a row to find it in the drawing.");
  }

  private static String heading(String style, String title) {
    return Html.open("th", style) + "<button>" + title + "</button></th>";
  }

  private static String cells(int[] vertices, Findings findings) {
    return Html.text("td", "number", findings.worth(vertices).toPlainString())
        + Html.text(
            "td",
            "note",
            Arrays.stream(vertices)
                    .limit(MOST_NAMES)
                    .mapToObj(findings.graph()::name)
                    .collect(Collectors.joining(", "))
                + (vertices.length > MOST_NAMES ? ", …" : ""));
  }
}
