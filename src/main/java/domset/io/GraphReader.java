package domset.io;

import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads PACE files, the paper's matrices and edge lists, told apart by content. */
public final class GraphReader {
  private GraphReader() {}

  public static Graph read(InputStream in, String file) throws IOException {
    Lines lines = new Lines(new Unpacker(file).open(in), file);
    String sample = lines.sample();
    if (Pattern.compile("(?m)^p ds \\d+ \\d+\\s*$").matcher(sample).find()) {
      return pace(lines);
    }
    return Pattern.compile("\\s*\\d+[ \\t]*[\\r\\n]+\\d+[ \\t]*[\\r\\n]")
            .matcher(sample)
            .lookingAt()
        ? matrix(lines)
        : edgeList(lines);
  }

  private static Graph pace(Lines lines) throws IOException {
    EdgeBuffer edges = new EdgeBuffer();
    int n = 0;
    while (lines.next()) {
      if (lines.peek() == 'p') {
        lines.word();
        lines.word();
        n = lines.number("the vertex count", 0, Limits.VERTICES);
      } else if (lines.hasWord() && lines.peek() != 'c') {
        edges.add(lines.number("a vertex", 1, n) - 1, lines.number("a vertex", 1, n) - 1);
      }
    }
    return edges.build(n);
  }

  private static Graph matrix(Lines lines) throws IOException {
    EdgeBuffer edges = new EdgeBuffer();
    nextFilled(lines);
    int n = lines.number("the vertex count", 0, Limits.VERTICES);
    nextFilled(lines);
    for (int row = 0; row < n; row++) {
      nextFilled(lines);
      for (int column = 0; column < n; column++) {
        if (lines.number("a matrix entry", 0, 1) == 1) {
          edges.add(row, column);
        }
      }
    }
    return edges.build(n);
  }

  private static void nextFilled(Lines lines) throws IOException {
    do {
      if (!lines.next()) {
        throw lines.error("the matrix is cut short");
      }
    } while (!lines.hasWord());
  }

  private static Graph edgeList(Lines lines) throws IOException {
    EdgeBuffer edges = new EdgeBuffer();
    Map<String, Integer> numbers = new LinkedHashMap<>();
    while (lines.next()) {
      if (lines.hasWord() && lines.peek() != '#' && lines.peek() != '%') {
        int from = numbers.computeIfAbsent(lines.word(), name -> numbers.size());
        if (lines.hasWord()) {
          edges.add(from, numbers.computeIfAbsent(lines.word(), name -> numbers.size()));
        }
      }
    }
    return edges.build(numbers.size(), List.copyOf(numbers.keySet())::get);
  }
}
