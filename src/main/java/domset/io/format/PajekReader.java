package domset.io.format;

import domset.graph.EdgeBuffer;
import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.io.text.Limits;
import domset.io.text.Lines;
import domset.io.text.Numbers;
import domset.io.text.Words;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Pajek: {@code *Vertices} with labels, then sections of edges, arcs, lists or a matrix. */
public final class PajekReader {
  /** The format {@code pajek}. */
  public record Pajek() implements Format {

    @Override
    public String label() {
      return "pajek";
    }

    @Override
    public List<String> otherNames() {
      return List.of("net", "paj");
    }

    @Override
    public boolean announcedBy(Input input) {
      return input.sample().head().stream()
          .anyMatch(line -> line.startsWith("*vertices ") || line.startsWith("*network"));
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return new PajekReader(input.lines(), input.options()).read();
    }
  }

  private static final Pattern LABEL =
      Pattern.compile("[\\s,;]*+(?:\"{3}([^\"]*+)\"{3}|\"([^\"]*+)\"|([^\\s;]++))");

  private final Lines lines;
  private final Words words;
  private final PendingGraph pending;
  private final Map<Integer, String> labels = new HashMap<>();
  private String section = "";
  private int n = -1;

  /** In a two-mode network, the size of the first mode. */
  private int firstMode;

  private int matrixRow;

  PajekReader(Lines lines, ReadOptions options) {
    this.lines = lines;
    words = new Words(lines);
    pending = new PendingGraph(lines, options);
  }

  Loaded read() throws IOException {
    boolean linked = false;
    while (words.nextLine()) {
      if (words.peek() == '*') {
        checkMatrix();
        enterSection();
        linked |= section.matches("\\*(edges|arcs|matrix).*");
      } else if (words.peek() != '%' && words.peek() != '#') {
        readLine();
      }
    }
    checkMatrix();
    if (n < 0) {
      throw lines.error("the file has no *Vertices line");
    }
    if (!linked && n > 1) {
      pending.cutShort(lines.number(), "the file has no *Edges or *Arcs line");
    }
    return pending.finish(new Pajek(), n, pending.labelled(labels, n, EdgeBuffer.NUMBERS));
  }

  private void checkMatrix() throws InputException {
    if (section.equals("*matrix") && matrixRow < rows()) {
      pending.cutShort(lines.number(), "the matrix has " + matrixRow + " of " + rows() + " rows");
    }
  }

  private int rows() {
    return firstMode > 0 ? firstMode : n;
  }

  private void enterSection() throws InputException {
    boolean inTable = section.equals("*partition") || section.equals("*vector");
    String next = words.keyword();
    matrixRow = 0;
    switch (next) {
      case "*vertices" -> {
        if (inTable) {
          return;
        }
        if (n >= 0) {
          throw lines.error("a second network; give one at a time");
        }
        n = words.number("the number of vertices", 0, Limits.VERTICES);
        firstMode = (int) Math.min(n, Math.max(0, words.number()));
      }
      case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix" -> {
        if (n < 0) {
          throw lines.error(next + " comes before *Vertices");
        }
      }
      case "*network", "*partition", "*vector", "*description" -> {
        /* Nothing of the graph is in these. */
      }
      default -> throw lines.error("unknown section " + Lines.quote(next));
    }
    section = next;
  }

  private void readLine() throws InputException {
    switch (section) {
      case "*vertices" -> readLabel();
      case "*edges", "*arcs" -> {
        link(words.vertex(n), words.vertex(n), words.value());
      }
      case "*edgeslist", "*arcslist" -> {
        int from = words.vertex(n);
        while (words.hasWord()) {
          link(from, words.vertex(n), null);
        }
      }
      case "*matrix" -> readMatrixRow();
      default -> {
        /* A title, or a section that is skipped. */
      }
    }
  }

  private void readLabel() throws InputException {
    int vertex = words.vertex(n);
    // A quoted number leaves its closing quote behind.
    String rest = words.rest().replaceFirst("^\"", "");
    Matcher label = LABEL.matcher(rest);
    if (label.lookingAt()) {
      String text =
          Objects.requireNonNullElse(
                  label.group(1),
                  Objects.requireNonNullElse(label.group(2), String.valueOf(label.group(3))))
              .strip();
      if (!text.isEmpty()) {
        labels.put(vertex, text);
      }
      String[] place = rest.substring(label.end()).strip().split("\\s+", -1);
      if (place.length > 1) {
        pending.describe(vertex, Map.of("x", place[0], "y", place[1]), lines.number());
      }
    }
  }

  private void readMatrixRow() throws InputException {
    if (matrixRow == rows()) {
      throw lines.error("the matrix has more than " + rows() + " rows");
    }
    for (int column = firstMode; column < n; column++) {
      String entry = words.value();
      if (!Numbers.isZero(pending.values().numbers().read(entry, "entry", lines.number()))) {
        link(matrixRow, column, pending.needsValues() ? entry : null);
      }
    }
    matrixRow++;
  }

  private void link(int from, int to, @Nullable String text) throws InputException {
    double value = pending.values().of(text, lines.number());
    if (section.startsWith("*edges")) {
      pending.edge(from, to, value);
    } else {
      pending.arc(from, to, value);
    }
  }
}
