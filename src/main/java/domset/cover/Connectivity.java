package domset.cover;

import domset.graph.Graph;
import domset.graph.Parts;
import domset.graph.Subgraphs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The chosen sets must induce a connected part of a graph. If no part that is left without some
 * vertices holds a cover, then every connected cover has one of those vertices. A cover that falls
 * apart yields such separators between its parts.
 *
 * <p>Source: Buchanan, Sung, Butenko and Pasiliao, "An integer programming approach for
 * fault-tolerant connected dominating sets".
 */
public record Connectivity(Graph links) implements RowGenerator {
  // Finding one separator reads the whole instance.
  private static final int MOST_PARTS_PER_COVER = 30;

  @Override
  public boolean accepts(int[] sets) {
    return Parts.of(links, sets).count() <= 1;
  }

  /** Hands over rows that these sets violate, each as the sets of which every solution has one. */
  public void separate(Model model, int[] sets, Consumer<int[]> rows) {
    Parts parts = Parts.of(links, sets);
    for (int part = 0;
        part < Math.min(parts.count(), MOST_PARTS_PER_COVER) && parts.count() > 1;
        part++) {
      BitSet border = border(parts.members(part));
      Parts sides = new Parts(links, set -> !border.get(set));
      int own = sides.of[parts.members(part)[0]];
      for (int side :
          Arrays.stream(sets)
              .map(set -> sides.of[set])
              .filter(other -> other != own)
              .distinct()
              .limit(MOST_PARTS_PER_COVER / parts.count() + 1L)
              .toArray()) {
        BitSet separator = border(sides.members(side));
        if (!separator.isEmpty()
            && coveringPart(model, new Parts(links, set -> !separator.get(set))) < 0) {
          rows.accept(separator.stream().toArray());
        }
      }
    }
  }

  /**
   * For sets that fall apart: few allowed ones, of which any solution with them has one more. It
   * has a neighbour of each of their parts.
   */
  public int[] extensions(int[] sets, IntPredicate allowed) {
    Parts parts = Parts.of(links, sets);
    return IntStream.range(0, parts.count())
        .mapToObj(part -> border(parts.members(part)).stream().filter(allowed).toArray())
        .min(Comparator.comparingInt(border -> border.length))
        .orElseThrow();
  }

  Connectivity restrict(int[] sets) {
    return new Connectivity(
        Subgraphs.induced(links, sets.length, sets, set -> Arrays.binarySearch(sets, set)));
  }

  /** The neighbours of some vertices, without those. */
  private BitSet border(int[] vertices) {
    BitSet border = new BitSet();
    for (int v : vertices) {
      for (int i = 0; i < links.degree(v); i++) {
        border.set(links.neighbor(v, i));
      }
    }
    Arrays.stream(vertices).forEach(border::clear);
    return border;
  }

  /** A part whose sets together meet every element's need, or -1. */
  public static int coveringPart(Model model, Parts parts) {
    for (int part = 0; part < parts.count(); part++) {
      int[] members = parts.members(part);
      if (Arrays.stream(members).mapToLong(model.cover()::size).sum()
              >= model.cover().elementCount()
          && model.covering().areMetBy(members)) {
        return part;
      }
    }
    return -1;
  }
}
