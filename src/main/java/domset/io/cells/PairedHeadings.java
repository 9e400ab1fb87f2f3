package domset.io.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pairs of headings that say the same of two ends, such as {@code SNP_A} and {@code
 * SNP_B}, or {@code query_file} and {@code ref_file}.
 */
public final class PairedHeadings {
  /** How the two headings differ. */
  public enum Kind {
    /** As site and customer. */
    SIDES,
    /** As source and target, and say no more. */
    DIRECTED,
    /** As 1 and 2, or A and B. */
    NUMBERED,
    /** In another way, which columns of other things have too. */
    LOOSE
  }

  /** The stem is the keyword that both have besides. */
  public record Pair(Ends ends, String stem, Kind kind) {}

  private static final List<String> ARROWS =
      List.of(
          "source target",
          "from to",
          "src dst",
          "src dest",
          "src tgt",
          "origin destination",
          "origin dest",
          "source destination",
          "source sink",
          "tail head",
          "sender receiver",
          "parent child",
          "start end");
  private static final List<String> MATCHES =
      List.of(
          "query subject",
          "query target",
          "query ref",
          "query reference",
          "query hit",
          "q s",
          "u v",
          "i j");
  private static final List<String> SUFFIXES =
      List.of("from to", "source target", "i j", "x y", "query ref");
  private static final Pattern PLAIN_STEM = Pattern.compile("(node|vertex|bus)?(id|name|label)?");
  private static final Pattern SEQUENCE = Pattern.compile("seqid|acc(ver)?");

  private PairedHeadings() {}

  /** In the order of their first columns. */
  public static List<Pair> pairs(List<String> all, boolean sides) {
    List<String> keywords = all.subList(0, Math.min(all.size(), Ends.MOST_COLUMNS));
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < keywords.size(); a++) {
      for (int b = 0; b < keywords.size(); b++) {
        Pair pair = a == b ? null : pair(keywords.get(a), keywords.get(b), new Ends(a, b), sides);
        if (pair != null) {
          pairs.add(pair);
        }
      }
    }
    // Two roles of different wordings, such as source and to.
    Ends mixed = sides ? Ends.ofSitesAndCustomers(keywords) : Ends.named(keywords);
    boolean sided = sides && mixed != null && !mixed.equals(Ends.named(keywords));
    Kind kind = sided ? Kind.SIDES : Kind.DIRECTED;
    if (mixed != null
        && pairs.stream()
            .noneMatch(pair -> pair.kind == kind || (!sided && pair.ends.equals(mixed)))) {
      pairs.add(0, new Pair(mixed, "", kind));
    }
    return pairs;
  }

  private static @Nullable Pair pair(String a, String b, Ends ends, boolean sides) {
    if (sides && Ends.areSides(a, b)) {
      return new Pair(ends, "", Kind.SIDES);
    }
    if (Ends.areNumbered(a, b)) {
      return new Pair(ends, a.substring(0, a.length() - 1), Kind.NUMBERED);
    }
    String stem = stem(ARROWS, a, b, true);
    if (stem != null) {
      // Beside other names, start and end are times or positions.
      boolean bare = a.equals("start");
      return bare
          ? new Pair(ends, "startend", Kind.NUMBERED)
          : new Pair(ends, stem, PLAIN_STEM.matcher(stem).matches() ? Kind.DIRECTED : Kind.LOOSE);
    }
    stem = stem(MATCHES, a, b, true);
    if (stem != null
        && (a.length() > stem.length() + 1 || stem.isEmpty() || SEQUENCE.matcher(stem).matches())) {
      int first = Math.min(ends.source(), ends.target());
      return new Pair(new Ends(first, ends.source() + ends.target() - first), stem, Kind.LOOSE);
    }
    stem = stem(SUFFIXES, a, b, false);
    return stem == null || stem.isEmpty() ? null : new Pair(ends, stem, Kind.LOOSE);
  }

  /** What is left of both keywords without their roles, or null if that is not the same. */
  private static @Nullable String stem(List<String> roles, String a, String b, boolean inFront) {
    for (String both : roles) {
      String first = both.substring(0, both.indexOf(' '));
      String second = both.substring(first.length() + 1);
      if (inFront ? a.startsWith(first) : a.endsWith(first)) {
        String stem =
            inFront ? a.substring(first.length()) : a.substring(0, a.length() - first.length());
        if (b.equals(inFront ? second + stem : stem + second)) {
          return stem;
        }
      }
    }
    return null;
  }
}
