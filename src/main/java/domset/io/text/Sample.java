package domset.io.text;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The first lines of a text, by which its format is told. */
public final class Sample {
  /** A format that announces itself does so within this many lines, comments aside. */
  public static final int HEAD_LINES = 12;

  private static final int CONTENT_LINES = 200;
  private static final int MOST_DOUBLINGS = 7;
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(?:[#%]|//|[cC](?:[\\s,;\"]|$)|$)");

  private final List<String> lines;
  private final List<String> content;
  private final List<String> head;

  private Sample(List<String> lines) {
    this.lines = lines;
    content = lines.stream().filter(line -> !isComment(line)).limit(CONTENT_LINES).toList();
    head =
        content.stream()
            .limit(HEAD_LINES)
            .map(Sample::plain)
            .filter(line -> !line.isEmpty())
            .toList();
  }

  /** Takes enough lines to get past a long comment. Only before the first line is read. */
  public static Sample of(Lines text) throws IOException {
    List<String> lines = text.sample();
    for (int i = 1;
        i < MOST_DOUBLINGS && !text.sampledAll() && lines.stream().allMatch(Sample::isComment);
        i++) {
      lines = text.sample();
    }
    return new Sample(lines);
  }

  private static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  /** As they stand. */
  public List<String> lines() {
    return lines;
  }

  /** The first few that are no comments, made {@linkplain #plain plain}. */
  public List<String> head() {
    return head;
  }

  /**
   * Whether the pattern occurs outside the comments. The strings of JSON may hold anything, so
   * never there.
   */
  public boolean holds(Pattern pattern) {
    return !opensLikeJson() && pattern.matcher(String.join("\n", content)).find();
  }

  private boolean opensLikeJson() {
    return !head.isEmpty()
        && (head.get(0).matches("[{\\[] ?|\\{.*:.*") || head.get(0).startsWith("[["));
  }

  /** The start of a line in lower case, with single spaces for all that can separate words. */
  public static String plain(String line) {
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
