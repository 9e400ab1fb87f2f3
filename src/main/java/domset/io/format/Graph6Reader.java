package domset.io.format;

import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.io.text.Limits;
import domset.io.text.Lines;
import domset.io.text.Sample;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** McKay's graph6, sparse6 and digraph6: one graph a line, six bits a character, counted from 0. */
public final class Graph6Reader {
  /** Each line says which of the kin it is, so they are all read alike. */
  private interface Family extends Format {
    @Override
    default @Nullable Loaded read(Input input) throws IOException {
      return new Graph6Reader(input).next(true);
    }

    @Override
    default @Nullable Loaded readNext(Input input) throws IOException {
      return new Graph6Reader(input).next(false);
    }
  }

  /** The format {@code graph6}. */
  public record Graph6() implements Family {

    @Override
    public String label() {
      return "graph6";
    }

    @Override
    public List<String> otherNames() {
      return List.of("g6", "d6", "digraph6");
    }

    @Override
    public boolean announcedBy(Input input) {
      return isGraph6(input);
    }
  }

  /** The format {@code sparse6}. */
  public record Sparse6() implements Family {

    @Override
    public String label() {
      return "sparse6";
    }

    @Override
    public List<String> otherNames() {
      return List.of("s6");
    }
  }

  private static final Pattern HEADER =
      Pattern.compile(">>(?:graph|sparse|digraph)6<<", Pattern.CASE_INSENSITIVE);
  private static final int FIRST = 63;

  private final Lines lines;
  private final ReadOptions options;
  private String text = "";
  private int at;

  private Graph6Reader(Input input) {
    lines = input.lines();
    options = input.options();
  }

  private static boolean isGraph6(Input input) {
    List<String> rows =
        input.sample().lines().stream()
            .limit(200)
            .filter(line -> !line.startsWith("#") && !Sample.plain(line).isEmpty())
            .toList();
    // One line of a title may stand above.
    List<String> graphs =
        rows.size() > 1 && rows.get(0).strip().contains(" ") && !shapedLike(rows.get(0))
            ? rows.subList(1, rows.size())
            : rows;
    if (graphs.isEmpty()) {
      return false;
    }
    if (input.hints("graph6") || input.hints("sparse6")) {
      return spelledLike(graphs.get(0)) || shapedLike(graphs.get(0));
    }
    // Below another line, "A_" is a graph, but "Bo" is as likely a vertex with no edge.
    boolean words =
        graphs.size() < rows.size()
            && graphs.stream().allMatch(line -> line.matches("\\s*[A-Za-z]{1,4}\\s*"));
    return !words
        && shapedLike(graphs.get(0))
        && (graphs.get(0).contains(">>")
            || 2 * graphs.stream().filter(Graph6Reader::spelledLike).count() > graphs.size());
  }

  /** A line without its header, and without what a spreadsheet puts around it. */
  private static String bare(String line) {
    int from = 0;
    int to = line.length();
    while (to > 0 && " \t\",;".indexOf(line.charAt(to - 1)) >= 0) {
      to--;
    }
    while (from < to && " \t\"".indexOf(line.charAt(from)) >= 0) {
      from++;
    }
    String text = line.substring(from, to);
    return text.startsWith(">") ? HEADER.matcher(text).replaceFirst("") : text;
  }

  /** Whether a line is in the alphabet of these formats. */
  private static boolean spelledLike(String line) {
    String text = bare(line);
    return text.chars()
        .skip(text.startsWith(":") || text.startsWith("&") ? 1 : 0)
        .allMatch(c -> c >= FIRST && c <= 126);
  }

  /** Whether it also has the mark or just the length of a graph. */
  private static boolean shapedLike(String line) {
    String text = bare(line);
    if (HEADER.matcher(line).find() || text.isEmpty()) {
      return HEADER.matcher(line).find();
    }
    int n = text.charAt(0) - FIRST;
    return spelledLike(line)
        && (n < 0 || n == FIRST || text.length() == 1 + (n * (n - 1) / 2 + 5) / 6);
  }

  /** A title may stand above the first graph only. */
  private @Nullable Loaded next(boolean first) throws IOException {
    while (lines.next()) {
      text = bare(lines.text());
      boolean title = first && text.contains(" ");
      if (!text.isEmpty() && !title && !text.startsWith("#")) {

        return decode();
      }
    }
    return null;
  }

  private Loaded decode() throws InputException {
    char mark = text.charAt(0);
    at = mark == ':' || mark == '&' ? 1 : 0;
    for (int i = at; i < text.length(); i++) {
      if (text.charAt(i) < FIRST || text.charAt(i) > 126) {
        throw lines.error(
            "character "
                + (i + 1)
                + ", "
                + Lines.quote(text.substring(i, i + 1))
                + ", has no meaning in graph6");
      }
    }
    int n = order();
    PendingGraph pending = new PendingGraph(lines, options);
    if (mark == ':') {
      readSparse(n, pending);
    } else {
      readDense(n, mark == '&', pending);
    }
    return pending.finish(mark == ':' ? new Sparse6() : new Graph6(), n, Integer::toString);
  }

  private int order() throws InputException {
    int marks = text.startsWith("~~", at) ? 2 : text.startsWith("~", at) ? 1 : 0;
    int digits = marks == 0 ? 1 : 3 * marks;
    at += marks;
    if (at + digits > text.length()) {
      throw lines.error("the line ends within the number of vertices");
    }
    long n = bits(0, 6 * digits);
    at += digits;
    if (n > Limits.VERTICES) {
      throw lines.error(n + " vertices are over the limit of " + Limits.VERTICES);
    }
    return (int) n;
  }

  private long bits(long from, int count) {
    long value = 0;
    for (long bit = from; bit < from + count; bit++) {
      value =
          (value << 1)
              | (((text.charAt(at + (int) (bit / 6)) - FIRST) >> (5 - (int) (bit % 6))) & 1);
    }
    return value;
  }

  private void readDense(int n, boolean directed, PendingGraph pending) throws InputException {
    long wanted = ((directed ? (long) n * n : (long) n * (n - 1) / 2) + 5) / 6;
    if (text.length() - at != wanted) {
      throw lines.error(
          n
              + " vertices need "
              + wanted
              + " characters of edges, and the line has "
              + (text.length() - at));
    }
    long bit = 0;
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < (directed ? n : v); u++) {
        if (bits(bit++, 1) == 0) {
          continue;
        }
        if (directed) {
          pending.arc(v, u);
        } else {
          pending.edge(u, v);
        }
      }
    }
  }

  private void readSparse(int n, PendingGraph pending) throws InputException {
    int width = n <= 1 ? 0 : 32 - Integer.numberOfLeadingZeros(n - 1);
    long total = 6L * (text.length() - at);
    long v = 0;
    for (long bit = 0; bit + 1 + width <= total && v < n; bit += 1 + width) {
      v += bits(bit, 1);
      long x = bits(bit + 1, width);
      if (x > v) {
        v = x;
      } else if (v < n) {
        pending.edge((int) x, (int) v);
      }
    }
  }
}
