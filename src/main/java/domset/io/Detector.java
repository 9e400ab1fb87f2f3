package domset.io;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells the formats that announce themselves by their first lines. All else is some kind of table.
 */
final class Detector {
  private static final int FIRST_LINES = 12;
  private static final int MOST_SAMPLES = 7;
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(?:[#%]|//|[cC](?:[\\s,;\"]|$)|$)");
  private static final Pattern PROBLEM =
      Pattern.compile(
          "p (?:ds\\b(?: .*)?|(?:tw|td|edges?|col|sp|clq|cep|graph|vc|hs|cnf) \\S+ \\S+.*)");
  private static final Pattern LETTERED_EDGE = Pattern.compile("e \\d+ \\d+");
  private static final Pattern DOT =
      Pattern.compile(
          "(?im)(?:^|\\*/)[ \\t]*+(?:strict\\s++)?(?:di)?graph\\b\\s*+(?:\"[^\"]*+\"|[^\\s{\\[]++)?\\s*+(?://.*+\\s*+)?\\{(?!['}])");
  private static final Pattern GML = Pattern.compile("(?i)(?:^|\\s)graph\\s*+\\[");

  private Detector() {}

  /** The first lines, enough of them to get past a long comment. */
  static List<String> sample(Lines lines) throws IOException {
    List<String> sample = lines.sample();
    for (int i = 1;
        i < MOST_SAMPLES
            && !lines.sampledAll()
            && sample.stream().allMatch(line -> COMMENT.matcher(line).lookingAt());
        i++) {
      sample = lines.sample();
    }
    return sample;
  }

  static @Nullable Format detect(List<String> sample, @Nullable Format hint, Lines lines)
      throws InputException {
    List<String> content =
        sample.stream().filter(line -> !COMMENT.matcher(line).lookingAt()).limit(200).toList();
    List<String> head =
        content.stream()
            .limit(FIRST_LINES)
            .map(Detector::plain)
            .filter(line -> !line.isEmpty())
            .toList();
    if (sample.stream()
        .filter(line -> !line.isBlank())
        .limit(FIRST_LINES)
        .anyMatch(line -> plain(line).matches("%+ ?matrixmarket.*"))) {
      return Format.MATRIX_MARKET;
    }
    if (head.stream().anyMatch(line -> PROBLEM.matcher(line).matches())) {
      return Format.DIMACS;
    }
    if (head.stream()
        .anyMatch(line -> line.startsWith("*vertices ") || line.startsWith("*network"))) {
      return Format.PAJEK;
    }
    if (head.size() > 1
        && head.stream().allMatch(line -> LETTERED_EDGE.matcher(line).matches())
        && hint != Format.EDGE_LIST) {
      throw lines.error(
          1,
          "these look like DIMACS edges with no 'p edge' header; if 'e' is a vertex, use --format edge-list");
    }
    if (head.stream()
        .limit(3)
        .anyMatch(line -> line.matches("<(\\?xml|!--|!doctype|html|gexf|(\\w+:)?graphml).*"))) {
      return Format.GRAPHML;
    }
    if (!head.isEmpty()
        && (head.get(0).matches("[{\\[] ?|\\{.*:.*") || head.get(0).startsWith("[["))) {
      throw lines.error(
          1,
          "this looks like JSON, which is no graph format here; for an edge list, use --format edge-list");
    }
    String text = String.join("\n", content);
    if (DOT.matcher(text).find()) {
      return Format.DOT;
    }
    if (GML.matcher(text).find()) {
      return Format.GML;
    }
    return isGraph6(sample, hint) ? Format.GRAPH6 : null;
  }

  private static boolean isGraph6(List<String> sample, @Nullable Format hint) {
    List<String> rows =
        sample.stream()
            .limit(200)
            .filter(line -> !line.startsWith("#") && !plain(line).isEmpty())
            .toList();
    // One line of a title may stand above.
    List<String> graphs =
        rows.size() > 1
                && rows.get(0).strip().contains(" ")
                && !Graph6Reader.shapedLike(rows.get(0))
            ? rows.subList(1, rows.size())
            : rows;
    if (graphs.isEmpty()) {
      return false;
    }
    if (hint == Format.GRAPH6 || hint == Format.SPARSE6) {
      return Graph6Reader.spelledLike(graphs.get(0)) || Graph6Reader.shapedLike(graphs.get(0));
    }
    // Below another line, "A_" is a graph, but "Bo" is as likely a vertex with no edge.
    boolean words =
        graphs.size() < rows.size()
            && graphs.stream().allMatch(line -> line.matches("\\s*[A-Za-z]{1,4}\\s*"));
    return !words
        && Graph6Reader.shapedLike(graphs.get(0))
        && (graphs.get(0).contains(">>")
            || 2 * graphs.stream().filter(Graph6Reader::spelledLike).count() > graphs.size());
  }

  /** The start of a line in lower case, with single spaces for all that can separate words. */
  static String plain(String line) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < Math.min(line.length(), 200); i++) {
      char c = line.charAt(i);
      if (c > ' ' && c != ',' && c != ';' && c != '"') {
        words.append(Character.toLowerCase(c));
      } else if (words.length() > 0 && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    }
    return words.toString().strip();
  }
}
