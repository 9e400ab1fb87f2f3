package domset.cli;

import domset.cli.syntax.Arguments;
import domset.cli.syntax.Command;
import domset.cli.syntax.Option;
import domset.cli.syntax.Syntax;
import domset.cli.terminal.Destination;
import domset.cli.terminal.Exit;
import domset.generate.Generators;
import domset.graph.Graph;
import domset.io.PaceWriter;
import domset.io.text.Limits;
import java.io.IOException;
import java.util.List;

/** Writes a seeded graph. */
final class GenerateCommand implements Command {
  private static final Option KIND = Option.parameter("KIND", "gnm, pendant, grid or geometric.");
  private static final Option FIRST = Option.parameter("N", "Vertices, or rows.");
  private static final Option SECOND = Option.parameter("M", "Edges, or columns.");
  private static final Option LEAVES =
      new Option("--leaves", "L", "Pendant vertices (default: 2).");
  private static final Option SEED = new Option("--seed", "N", "Seed (default: 1).");
  private static final Option OUTPUT = new Option("--output", "FILE", "Default: standard output.");
  private static final String DESCRIPTION =
      """
      Writes a seeded graph in the PACE format.

        gnm N M          N vertices and M random edges
        pendant N M      the same, with --leaves of the vertices hanging on the rest
        grid ROWS COLS   a rectangular grid
        geometric N M    N random points, joined when near: about M edges""";

  @Override
  public Syntax syntax() {
    return new Syntax(
        "portfolio generate",
        DESCRIPTION,
        List.of(KIND, FIRST, SECOND),
        3,
        List.of(new Syntax.Group("Options", LEAVES, SEED, OUTPUT)));
  }

  @Override
  public int run(Arguments given) throws IOException {
    String kind = given.text(KIND, "");
    int first = given.integer(FIRST, 0);
    int second = given.integer(SECOND, 0);
    int leaves = given.integer(LEAVES, 2);
    long seed = given.whole(SEED, 1);
    long vertices = kind.equals("grid") ? (long) first * second : first;
    if (first < 0
        || second < 0
        || leaves < 0
        || vertices > Limits.VERTICES
        || second > Limits.EDGES) {
      throw new IllegalArgumentException(
          "a graph has 0 to " + Limits.VERTICES + " vertices and 0 to " + Limits.EDGES + " edges");
    }
    Destination destination = Destination.of(given.path(OUTPUT));
    Graph graph =
        switch (kind) {
          case "gnm" -> Generators.gnm(first, second, seed);
          case "pendant" -> Generators.pendant(first, second, leaves, seed);
          case "grid" -> Generators.grid(first, second);
          case "geometric" -> Generators.geometric(first, second, seed);
          default ->
              throw new IllegalArgumentException(
                  "the kind must be gnm, pendant, grid or geometric, not '" + kind + "'");
        };
    String recipe =
        "portfolio generate "
            + kind
            + " "
            + first
            + " "
            + second
            + (kind.equals("pendant") ? " --leaves " + leaves : "")
            + (kind.equals("grid") ? "" : " --seed " + seed);
    destination.write(out -> PaceWriter.write(graph, recipe, out));
    return Exit.OK;
  }
}
