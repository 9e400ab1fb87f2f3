package domset.io;

import static java.util.Objects.requireNonNull;

import domset.graph.Attributes;
import domset.graph.Graph;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.input.Selection;
import domset.io.text.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/** Joins a file of sites with one of customers, both of points. */
public final class Customers {
  private Customers() {}

  /** Reads the customers as the sites were read, and by the same columns if they have those. */
  public static Loaded join(Loaded sites, InputStream in, String name, ReadOptions options)
      throws IOException {
    byte[] bytes = in.readAllBytes();
    ReadOptions plain = options.withFormat(null).with(Selection.NONE);
    List<String> columns = options.selection().columns();
    Loaded customers;
    try {
      customers = read(bytes, name, options.with(Selection.NONE.withColumns(columns)));
    } catch (InputException otherLayout) {
      customers = read(bytes, name, plain);
    }
    List<String> planes =
        Stream.concat(sites.parts().stream(), customers.parts().stream())
            .filter(part -> part.startsWith("in the plane of"))
            .map(part -> part.replaceAll("\\D", ""))
            .distinct()
            .toList();
    if (planes.size() > 1) {
      throw new InputException(
          name, 0, "its crs is not that of the sites; give both files the same");
    }
    Graph from = sites.graph();
    Graph to = customers.graph();
    int count = from.vertexCount();
    Graph graph =
        requireNonNull(Attributes.of(from).points())
            .serving(
                requireNonNull(Attributes.of(to).points()),
                options.reach().radius(),
                v -> v < count ? from.name(v) : to.name(v - count),
                options.cores());
    String part =
        "customers from "
            + name
            + " as "
            + customers.format().label()
            + (customers.parts().isEmpty() ? "" : ": " + String.join(", ", customers.parts()));
    return new Loaded(
        graph,
        sites.format(),
        Stream.concat(
                sites.warnings().stream(),
                customers.warnings().stream().map(said -> name + ": " + said))
            .toList(),
        Stream.concat(sites.parts().stream(), Stream.of(part)).toList(),
        sites.columns(),
        sites.costs());
  }

  private static Loaded read(byte[] bytes, String name, ReadOptions options) throws IOException {
    return new GraphReader(new ByteArrayInputStream(bytes), name, options).only();
  }
}
