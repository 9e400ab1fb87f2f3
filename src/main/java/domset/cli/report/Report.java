package domset.cli.report;

import static java.util.Objects.requireNonNull;

import domset.Result;
import domset.cli.result.HowRead;
import domset.cli.result.PlainResult;
import domset.cli.result.Score;
import domset.cli.terminal.Text;
import domset.graph.Attributes;
import domset.util.Digests;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One page about a solve: the answer, the picture, the chosen, and then the race. It loads nothing.
 */
public final class Report {
  /** As the build unpacks them, each after those that it needs. */
  private static final List<String> LIBRARIES =
      List.of(
          "d3-color/3.1.0",
          "d3-dispatch/3.0.1",
          "d3-ease/3.0.1",
          "d3-interpolate/3.0.1",
          "d3-quadtree/3.0.1",
          "d3-selection/3.0.0",
          "d3-timer/3.0.1",
          "d3-transition/3.0.1",
          "d3-drag/3.0.0",
          "d3-zoom/3.0.0");

  private Report() {}

  public static void write(Findings findings, Writer out) throws IOException {
    Result result = findings.result();
    Words words = new Words(findings);
    String script = script();
    String title = Html.escape(withoutFolders(findings, findings.answer().question().input()));
    out.write(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-"
            + digest(script)
            + "'\">\n"
            + "<title>"
            + title
            + "</title>\n<style>\n"
            + resource("report.css")
            + "</style>\n</head>\n"
            + Html.open("body", result.isOptimal() ? "proven" : "unproven")
            + "\n<h1>"
            + title
            + "</h1>\n");
    out.write(
        "<p id=\"question\">"
            + Html.escape(words.question())
            + "</p>\n"
            + reading(findings)
            + "<p id=\"answer\">"
            + Html.text("span", "badge", result.isOptimal() ? "Proven" : "Not proven")
            + " "
            + Html.escape(words.answer())
            + "</p>\n"
            + PlainResult.certificateSummary(result)
                .map(text -> Html.text("p", "note", text))
                .orElse("")
            + facts(findings, words));

    if (result.graph().vertexCount() > 0) {
      Scene scene = new Scene(findings);
      scene.write(words, out);
      out.write(
          "<h2>The chosen</h2>\n"
              + words.irreplaceable().map(text -> Html.text("p", "", text)).orElse("")
              + ChosenTable.html(findings, scene::placeOf)
              + "\n");
    }
    out.write("<h2>How it was found</h2>\n" + RaceSection.html(result, words));
    out.write(
        Html.text(
                "p",
                "note",
                "Options: " + withoutFolders(findings, findings.answer().question().inWords()))
            + "\n<script>"
            + script
            + "</script>\n</body>\n</html>\n");
  }

  /** The page is mailed, and a path says where its author keeps things. */
  private static String withoutFolders(Findings findings, String text) {
    String bare = text;
    for (Object path :
        List.of(findings.answer().question().input(), findings.term("customers").orElse(""))) {
      bare = bare.replace(path.toString(), path.toString().replaceFirst("(?s).*[/\\\\]", ""));
    }
    return bare;
  }

  /** A proof is only as good as the reading, so that stands above it. */
  private static String reading(Findings findings) {
    HowRead reading = findings.answer().reading();
    String details =
        reading.details().isEmpty() ? "" : " (" + String.join(", ", reading.details()) + ")";
    return "<div id=\"reading\">"
        + Html.text(
            "p", "note", withoutFolders(findings, "Read as " + reading.format() + details + "."))
        + reading.warnings().stream()
            .map(
                warning ->
                    Html.text(
                        "p",
                        "warning",
                        "Warning: "
                            + warning.replaceFirst("^(\\w:)?[^:']*[/\\\\](?=[^:']*: )", "")
                            + "."))
            .collect(Collectors.joining())
        + "</div>\n";
  }

  private static String facts(Findings findings, Words words) {
    Result result = findings.result();
    Score score = Score.of(result.last());
    return "<dl>"
        + fact(score.word(), Html.grouped(score.value()))
        + (findings.term("share").isPresent()
            ? fact("covered", Html.grouped(result.covered().orElseThrow()))
            : "")
        + (result.covered().isPresent()
            ? fact("of", Html.grouped(words.total())) + fact("share", words.share())
            : "")
        + (result.isOptimal()
            ? ""
            : fact(score.boundWord(), Html.grouped(score.bound()))
                + fact(
                    "gap",
                    Html.grouped(score.gap())
                        + " ("
                        + Html.number(100 * score.gapShare(), 1)
                        + "%)"))
        + (result.hasCosts() && result.coveredBound().isPresent()
            ? fact("cost", Html.grouped(result.cost()))
            : "")
        + fact(words.many(), Html.grouped(words.candidates()))
        + (result.radius().isPresent()
            ? fact("centres", Html.grouped(result.size()))
            : fact("links", Html.grouped(Attributes.pairs(result.graph()))))
        + fact("time", Text.seconds(findings.answer().offset() + result.seconds()))
        + "</dl>\n";
  }

  private static String fact(String name, String value) {
    return "<div>" + Html.text("dt", "", name) + Html.text("dd", "", value) + "</div>";
  }

  private static String script() throws IOException {
    StringBuilder script = new StringBuilder();
    for (String library : LIBRARIES) {
      String folder = "META-INF/resources/webjars/" + library;
      String name = library.substring(0, library.indexOf('/'));
      // With slashes escaped, no scanner takes its XML namespaces for what the page loads.
      script.append(
          ("/*\n"
                  + resource(folder + "/LICENSE")
                  + "*/\n"
                  + resource(folder + "/dist/" + name + ".min.js"))
              .replace("://", ":\\/\\/"));
    }
    return script + resource("paint.js") + resource("map.js") + resource("table.js");
  }

  /** A browser computes the digest after making all line ends plain. */
  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  /** The policy lets only the script with this digest run. */
  private static String digest(String script) {
    return Base64.getEncoder()
        .encodeToString(Digests.sha256().digest(script.getBytes(StandardCharsets.UTF_8)));
  }
}
