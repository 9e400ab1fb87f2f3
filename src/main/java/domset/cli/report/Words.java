package domset.cli.report;

import domset.Result;
import domset.cli.result.RadiusUnit;
import domset.cli.result.Score;
import domset.cli.terminal.Text;
import domset.graph.Attributes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The question and the answer in words, for someone who has never heard of domination. */
final class Words {
  private static final int MOST_NAMED = 20;

  private final Findings findings;
  private final Result result;
  private final Attributes attributes;
  private final String one;
  private final String many;

  Words(Findings findings) {
    this.findings = findings;
    result = findings.result();
    attributes = Attributes.of(findings.graph());
    boolean points = attributes.hasRadius() && attributes.lengths() == null;
    one =
        attributes.isSetCover()
            ? "set"
            : attributes.hasSides() ? "site" : points ? "point" : "vertex";
    many = one.equals("vertex") ? "vertices" : one + "s";
  }

  /** What can be chosen is called. */
  String many() {
    return many;
  }

  /** How many of those there are. */
  int candidates() {
    return attributes.hasSides() ? attributes.sites() : findings.graph().vertexCount();
  }

  private String target() {
    return (findings.term("targets").isPresent() ? "listed " : "")
        + (attributes.isSetCover() ? "element" : attributes.hasSides() ? "customer" : one);
  }

  private String targets() {
    return target().endsWith("vertex") ? target().replace("vertex", "vertices") : target() + "s";
  }

  String question() {

    return Stream.concat(
            Stream.of(
                (one.equals("vertex")
                        ? "The input is a network of dots, called vertices, and links between them. "
                        : "")
                    + goal()
                    + "."),
            conditions())
        .collect(Collectors.joining(" "));
  }

  private String goal() {
    if (result.radius().isPresent()) {
      return "Choose at most "
          + findings.term("centres").orElseThrow()
          + " of the "
          + many
          + " so that the farthest "
          + target()
          + " is as near as possible to "
          + findings.term("k-tuple").map(k -> k + " chosen " + many).orElse("a chosen " + one);
    }
    String counted =
        findings.term("values").isPresent()
            ? ", counted by " + findings.asked().valueName() + ","
            : "";
    Optional<Object> budget = findings.term("budget");
    if (budget.isPresent()) {
      return (result.hasCosts()
              ? "Spend at most " + budget.get() + " on " + many
              : "Choose at most " + budget.get() + " of the " + many)
          + " so that as many "
          + targets()
          + " as possible"
          + counted
          + " are "
          + covered();
    }
    return "Choose "
        + (result.hasCosts() ? "the cheapest " + many : "as few " + many + " as possible")
        + " so that "
        + findings
            .term("share")
            .map(share -> "at least " + share + " of the " + targets() + counted + " are ")
            .orElse("every " + target() + " is ")
        + covered();
  }

  private String covered() {
    boolean self =
        !attributes.hasSides() && !String.valueOf(findings.term("variant")).contains("total");
    Optional<Object> tuple = findings.term("k-tuple");
    String whom =
        tuple
            .or(() -> findings.term("k-dominating"))
            .map(k -> k + " chosen " + many)
            .orElse((self || attributes.hasSides() ? "a" : "another") + " chosen " + one);
    Object steps = findings.term("distance").orElse(1);
    String near =
        findings
            .term("radius")
            .map(
                radius ->
                    steps.equals(1)
                        ? "within " + radius + " of "
                        : "within " + steps + " hops of up to " + radius + " from ")
            .orElse(
                attributes.isSetCover()
                    ? "in "
                    : attributes.hasSides()
                        ? "served by "
                        : !steps.equals(1)
                            ? "within " + steps + " steps of "
                            : findings.graph().isDirected() ? "pointed to by " : "next to ");
    return tuple.isPresent() && self
        ? near + whom + ", itself counted"
        : (self ? "chosen or " : "") + near + whom;
  }

  private Stream<String> conditions() {
    return Stream.of(
            findings.term("connected").map(set -> "The chosen must hang together."),
            findings.term("independent").map(set -> "No two chosen may be neighbours."),
            findings
                .term("variant")
                .filter(name -> name.toString().contains("global"))
                .map(name -> "The same must hold with links and gaps swapped."),
            findings
                .term("min-score")
                .map(score -> "Only links with a score of " + score + " or more count."),
            findings
                .term("include")
                .map(
                    list ->
                        "These were given, and had to be chosen: "
                            + names(findings.asked().included())
                            + "."),
            findings.term("where").map(test -> "Only links with " + test + " count."),
            findings
                .term("exclude")
                .map(list -> "The " + count(list) + " listed as barred may not be."))
        .flatMap(Optional::stream);
  }

  private String names(int[] vertices) {
    return Arrays.stream(vertices)
            .limit(MOST_NAMED)
            .mapToObj(findings.graph()::name)
            .collect(Collectors.joining(", "))
        + (vertices.length > MOST_NAMED
            ? " and " + Html.grouped(vertices.length - MOST_NAMED) + " more"
            : "");
  }

  Optional<String> irreplaceable() {
    int[] vertices = findings.irreplaceable();
    return vertices.length == 0
        ? Optional.empty()
        : Optional.of(
            "These had to be chosen, as nothing else reaches some "
                + target()
                + ": "
                + names(vertices)
                + ".");
  }

  /** Under a budget or a share, what all targets are worth. */
  BigDecimal total() {
    return result.covered().orElseThrow().add(findings.worth(findings.missed()));
  }

  /** Rounded down, so that only all is 100%. */
  String share() {
    BigDecimal covered = result.covered().orElseThrow().movePointRight(2);
    return total().signum() == 0
        ? "100%"
        : covered.divide(total(), 1, RoundingMode.DOWN).stripTrailingZeros().toPlainString() + "%";
  }

  private static Object count(Object list) {
    return String.valueOf(((Map<?, ?>) list).get("count"));
  }

  String answer() {
    Score score = Score.of(result.last());
    String value = Html.grouped(score.value());
    String bound = Html.grouped(score.bound());
    String chosen =
        Html.grouped(result.size()) + " of the " + Html.grouped(candidates()) + " " + many;
    boolean single = result.size() == 1;
    if (result.radius().isPresent()) {
      String unit = RadiusUnit.of(findings.graph()).suffix;
      return chosen
          + (single ? " has" : " have")
          + " a radius of "
          + value
          + unit
          + (result.isOptimal()
              ? ", and no choice has a smaller one."
              : ". A smaller one may be possible, but none below " + bound + unit + ".");
    }
    if (result.coveredBound().isPresent()) {
      return chosen
          + (single ? " covers " : " cover ")
          + value
          + " of "
          + Html.grouped(total())
          + (findings.term("values").isPresent()
              ? " in " + findings.asked().valueName()
              : " " + targets())
          + " ("
          + share()
          + ")"
          + (result.isOptimal()
              ? ", and no choice within the budget covers more."
              : ". More may be possible, but not above " + bound + ".");
    }
    if (result.hasCosts()) {
      return chosen
          + (single ? " does" : " do")
          + " it at a cost of "
          + value
          + (result.isOptimal()
              ? ", and no cheaper choice will do."
              : ". A cheaper choice may exist, but none below " + bound + ".");
    }
    return chosen
        + (single ? " is" : " are")
        + " enough"
        + (result.isOptimal()
            ? ", and no fewer will do."
            : ". Fewer may do, but not fewer than " + bound + ".");
  }

  String ending() {
    return switch (result.stoppedBy()) {
          case PROOF -> "It stopped when the set was proven best.";
          case TIME_LIMIT -> "It stopped at the time limit, before a proof.";
          case CANCELLED, RUNNING -> "It was stopped before a proof.";
          case WORKERS_ENDED -> "It stopped before a proof, as no method had anything left to try.";
        }
        + (result.earlierRuns() == 0
            ? ""
            : " It went on from a checkpoint; all "
                + (result.earlierRuns() + 1)
                + " runs took "
                + Text.seconds(findings.answer().offset() + result.totalSeconds())
                + ".");
  }

  String presolve() {
    if (result.radius().isPresent() || findings.term("share").isPresent()) {
      return "Several methods raced on one "
          + (result.radius().isPresent() ? "radius" : "budget")
          + " after another, to find whether it is enough.";
    }
    List<Integer> left = result.componentSizes();
    if (left.isEmpty()) {
      return result.isOptimal()
          ? "Simple rules and first bounds, called presolve, settled it with no search."
          : "Presolve, which applies simple rules first, had not ended.";
    }
    int open = left.stream().mapToInt(size -> size).sum();
    return "Simple rules and first bounds, called presolve, left "
        + (open == candidates() ? "all " : Html.grouped(open) + " of the ")
        + Html.grouped(candidates())
        + " "
        + many
        + " undecided"
        + (left.size() > 1 ? ", in " + Html.grouped(left.size()) + " separate pieces" : "")
        + ". Several methods then raced on those, and shared what they found.";
  }
}
