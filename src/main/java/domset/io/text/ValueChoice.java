package domset.io.text;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Which of several columns or attributes holds the lengths, or the scores.
 *
 * @param equals those that fit best; more than one leave the choice to the user
 * @param others those that could have served too
 */
public record ValueChoice(List<Integer> equals, List<Integer> others) {
  private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** As the tools of genetics and statistics name them. */
  private static final List<String> SIMILARITIES =
      List.of(
          "pident",
          "fident",
          "identity",
          "ani",
          "aai",
          "r2",
          "rsq",
          "unphasedr2",
          "phasedr2",
          "pihat",
          "kinship",
          "similarity",
          "jaccard",
          "correlation");

  private static final Pattern JOURNEY =
      Pattern.compile("total|travel|driv(e|ing)|walk(ing)?|transit|trip|journey|transfer");
  private static final Pattern NO_VALUE =
      Pattern.compile("(.*id|year|date|key|lanes|chr|chrom|bp|pos|maf)[12ab]?");
  // Each kind of evidence is weaker than all of the kind before it.
  private static final int MENTIONED = 100;
  private static final int SIMILARITY = 200;
  private static final int UNNAMED = 300;

  /**
   * Picks by headings, and else the first column from {@code unnamedFrom} on.
   *
   * @param candidates those that hold numbers, ascending
   */
  public static ValueChoice of(
      List<String> headings, int[] candidates, int unnamedFrom, boolean length) {
    Map<Integer, Integer> ranks = new TreeMap<>();
    for (int i : candidates) {
      String heading = i < headings.size() ? headings.get(i) : "";
      int rank = rank(heading, length);
      if (rank < UNNAMED
          || (i >= unnamedFrom && !NO_VALUE.matcher(Headings.keyword(heading)).matches())) {
        ranks.put(i, rank);
      }
    }
    int best = ranks.isEmpty() ? UNNAMED : Collections.min(ranks.values());
    List<Integer> tied =
        ranks.keySet().stream().filter(i -> ranks.getOrDefault(i, UNNAMED) == best).toList();
    // Of unnamed ones the first counts, unless others are headed like it, as walk_time and
    // drive_time are.
    List<Integer> alike =
        tied.stream()
            .filter(
                i ->
                    best < UNNAMED
                        || i.equals(tied.get(0))
                        || !Collections.disjoint(words(headings, i), words(headings, tied.get(0))))
            .toList();
    List<Integer> totals =
        alike.stream().filter(i -> words(headings, i).contains("total")).toList();
    List<Integer> equals = totals.size() == 1 ? totals : alike;
    return new ValueChoice(
        equals, ranks.keySet().stream().filter(i -> !equals.contains(i)).toList());
  }

  /** Whether a heading speaks of a length, or else of a score. */
  public static boolean isNamed(String heading, boolean length) {
    return rank(heading, length) < UNNAMED;
  }

  private static List<String> words(List<String> headings, int column) {
    return column >= headings.size() ? List.of() : words(headings.get(column));
  }

  private static List<String> words(String heading) {
    return WORD_BREAK
        .splitAsStream(heading)
        .map(Headings::keyword)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static int rank(String heading, boolean length) {
    String keyword = Headings.keyword(heading);
    if (keyword.startsWith("shapeleng")) {
      return SIMILARITY; // The line that a GIS draws for a pair, and not its way.
    }
    int named = Headings.rank(length, keyword);
    if (named >= 0) {
      return named;
    }
    // A p-value or a start time is not what "value" or "time" alone would be.
    boolean journey = words(heading).stream().anyMatch(JOURNEY.asMatchPredicate());
    OptionalInt mentioned =
        words(heading).stream()
            .filter(word -> !word.equals("value") && (journey || !word.equals("time")))
            .mapToInt(word -> Headings.rank(length, word))
            .filter(rank -> rank >= 0)
            .min();
    if (mentioned.isPresent()) {
      return MENTIONED + mentioned.orElseThrow();
    }
    boolean similar =
        !length
            && (SIMILARITIES.contains(keyword)
                || words(heading).stream().anyMatch(SIMILARITIES::contains));
    return similar ? SIMILARITY : UNNAMED;
  }
}
