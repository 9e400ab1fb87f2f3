package domset.io.format;

import domset.graph.Points;
import domset.io.input.Declared;
import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.Lines;
import domset.io.text.Names;
import domset.io.text.Sample;
import domset.io.text.Words;
import domset.util.DoubleList;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/**
 * The points of a TSPLIB file. Distances in the plane are true ones, as the literature on siting
 * takes them, and not rounded as for tours.
 */
public final class TsplibReader {
  /** The format {@code tsplib}. */
  public record Tsplib() implements Format {
    @Override
    public String label() {
      return "tsplib";
    }

    @Override
    public List<String> otherNames() {
      return List.of("tsp", "vrp");
    }

    @Override
    public boolean announcedBy(Input input) {
      return input.sample().lines().stream()
          .limit(MOST_HEADER_LINES)
          .anyMatch(
              line ->
                  line.contains("_")
                      && Sample.plain(line).matches("(node_coord|edge_weight)_section ?:?"));
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return new TsplibReader(input.lines(), input.options()).read();
    }
  }

  private static final int MOST_HEADER_LINES = 100;

  private final Lines lines;
  private final Words words;
  private final PendingGraph pending;
  private String metric = "euc_2d";
  private long claimed = -1;

  private TsplibReader(Lines lines, ReadOptions options) {
    this.lines = lines;
    words = new Words(lines);
    pending = new PendingGraph(lines, options);
  }

  private Loaded read() throws IOException {
    readHeader();
    boolean onGlobe = metric.startsWith("geo");
    Declared names = new Declared(lines);
    DoubleList xs = new DoubleList();
    DoubleList ys = new DoubleList();
    // The next section, or EOF, opens with a letter.
    while (words.nextLine() && !Character.isLetter(words.peek())) {
      names.declare(String.valueOf(words.number("a node", 0, Integer.MAX_VALUE)), lines.number());
      double first = pending.coordinate(words.value(), "first coordinate", lines.number());
      double second = pending.coordinate(words.value(), "second coordinate", lines.number());
      double x = onGlobe ? degrees(second) : first;
      double y = onGlobe ? degrees(first) : second;
      String fault =
          words.hasWord() ? "expected a node and two coordinates" : Points.fault(x, y, onGlobe);
      if (fault != null) {
        throw lines.error(fault);
      }
      xs.add(x);
      ys.add(y);
    }
    Names all = names.complete();
    String counts = "the header claims " + claimed + " points and the file has " + all.size();
    if (all.size() < claimed) {
      pending.cutShort(lines.number(), counts);
    } else if (claimed >= 0 && all.size() > claimed) {
      pending.warn(counts);
    }
    return pending.finish(
        new Tsplib(), new Points(xs.toArray(), ys.toArray(), onGlobe), all.lookup());
  }

  private void readHeader() throws IOException {
    while (words.nextLine()) {
      String[] parts = Sample.plain(lines.text().replace(':', ' ')).split(" ", -1);
      String value = parts[parts.length - 1];
      if (parts[0].equals("dimension") && value.matches("\\d{1,18}")) {
        claimed = Long.parseLong(value);
      } else if (parts[0].equals("edge_weight_type")) {
        metric = value;
        if (metric.equals("att")) {
          pending.warn(
              "distances are straight, in the units of the coordinates; ATT's own are shorter by the root of ten");
        } else if (!metric.matches("euc_2d|ceil_2d|geom?")) {
          throw lines.error(
              "only points in the plane or on the globe are read, and these weights are "
                  + Lines.quote(value.toUpperCase(Locale.ROOT)));
        }
      } else if (parts[0].equals("node_coord_section")) {
        return;
      }
    }
    throw lines.error("the file has no NODE_COORD_SECTION");
  }

  /** GEO writes degrees, and minutes after the point. */
  private double degrees(double written) {
    return metric.equals("geo") ? (long) written + (written - (long) written) * 100 / 60 : written;
  }
}
