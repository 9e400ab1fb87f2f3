package domset.io.format;

import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.io.text.Limits;
import domset.io.text.Lines;
import domset.io.text.NumberRows;
import domset.io.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * PACE and DIMACS: a {@code p} line with the counts, then an edge a line, with or without {@code
 * e}.
 */
public final class DimacsReader {
  /** The format {@code pace}. */
  public record Pace() implements Format {

    @Override
    public String label() {
      return "pace";
    }

    @Override
    public List<String> otherNames() {
      return List.of("gr");
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return DimacsReader.read(input.lines(), input.options());
    }
  }

  /** The format {@code dimacs}. */
  public record Dimacs() implements Format {
    private static final Pattern PROBLEM =
        Pattern.compile(
            "p (?:ds\\b(?: .*)?|(?:tw|td|edges?|col|sp|clq|cep|graph|vc|hs|cnf) \\S+ \\S+.*)");
    private static final Pattern LETTERED_EDGE = Pattern.compile("e \\d+ \\d+");

    @Override
    public String label() {
      return "dimacs";
    }

    @Override
    public List<String> otherNames() {
      return List.of("col", "clq");
    }

    @Override
    public boolean announcedBy(Input input) throws InputException {
      List<String> head = input.sample().head();
      if (head.size() > 1
          && head.stream().allMatch(line -> LETTERED_EDGE.matcher(line).matches())
          && !input.hints("edge-list")) {
        throw input
            .lines()
            .error(
                1,
                "these look like DIMACS edges with no 'p edge' header; add one that counts the vertices and edges");
      }
      return head.stream().anyMatch(line -> PROBLEM.matcher(line).matches());
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return DimacsReader.read(input.lines(), input.options());
    }
  }

  private DimacsReader() {}

  static Loaded read(Lines lines, ReadOptions options) throws IOException {
    Words words = new Words(lines);
    PendingGraph pending = new PendingGraph(lines, options);
    String kind = skipToHeader(lines, words);
    long headerLine = lines.number();
    int n = words.number("the number of vertices", 0, Limits.VERTICES);
    int m = words.number("the number of edges", 0, Limits.EDGES);
    boolean lettered = !kind.equals("ds") && !kind.equals("tw") && !kind.equals("td");
    NumberRows.Shape edge = new NumberRows.Shape(' ', 'e', 2, 1, n);
    NumberRows.Sink edges =
        (rows, firstLine) -> {
          for (int i = 0; i < rows.numbers.size(); i += 2) {
            pending.pair(rows.numbers.get(i) - 1, rows.numbers.get(i + 1) - 1);
          }
        };
    for (; words.nextLine(); lines.skim(edge, options.cores(), edges)) {
      int first = words.peek();
      if (first == 'c' || first == '%' || first == '#') {
        continue;
      }
      String letter = first >= 'a' && first <= 'z' ? words.keyword() : "";
      switch (letter) {
        case "", "e", "a" ->
            readEdge(words, pending, n, letter.equals("a"), options, lines.number());
        case "n", "v" -> {
          long vertex = words.number();
          if (vertex >= 1 && vertex <= n) {
            pending.vertexWeight((int) vertex - 1, words.value(), lines.number());
          } else if (options.selection().costAttribute() != null) {
            throw lines.error("expected a vertex from 1 to " + n + " and its weight");
          }
        }
        case "x", "d" -> {
          /* Parameters of the generator. */
        }
        case "p" -> throw lines.error("a second header; the first is on line " + headerLine);
        default -> throw lines.error("expected an edge, found " + Lines.quote(letter));
      }
    }
    pending.expectEdges(m, pending.listed(), headerLine);
    return pending.finish(lettered ? new Dimacs() : new Pace(), n);
  }

  private static void readEdge(
      Words words, PendingGraph pending, int n, boolean arc, ReadOptions options, long line)
      throws InputException {
    int from = words.vertex(n);
    if (!words.hasWord() && options.allowTruncated()) {
      pending.warn("half an edge was left out");
      return;
    }
    int to = words.vertex(n);
    double value = 1;
    boolean valued = words.hasWord() && words.peek() != 'c' && words.peek() != '#';
    if (pending.needsValues()) {
      value = pending.values().of(valued ? words.value() : null, line);
    } else if (valued) {
      words.nonZero();
      pending.values().weighted();
    }
    if (arc) {
      pending.arc(from, to, value);
    } else {
      pending.pair(from, to, value);
    }
  }

  /** Passes over comments and a title, and returns the word after the {@code p}. */
  private static String skipToHeader(Lines lines, Words words) throws IOException {
    while (words.nextLine()) {
      boolean numbered = words.number() != Words.NO_NUMBER;
      String first = numbered ? "e" : words.keyword();
      if (first.equals("p")) {
        String kind = words.keyword();
        if (kind.equals("hs") || kind.equals("cnf")) {
          throw lines.error("'p " + kind + "' is not a graph");
        }
        return kind;
      }
      if (first.equals("e") && words.number() != Words.NO_NUMBER) {
        throw lines.error("an edge comes before the header, such as 'p ds 10 15'");
      }
    }
    throw lines.error("the file ends with no header, such as 'p ds 10 15'");
  }
}
