package domset.cover.constrained;

import static java.util.Objects.requireNonNull;

import domset.cover.Constraints;
import domset.cover.SetCover;
import domset.graph.Graph;
import domset.graph.Parts;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Connectedness as further elements to cover, found as they are needed. If no part that is left
 * without some vertices holds a cover, then every connected cover has one of those vertices. A
 * cover that falls apart yields such separators between its parts. Any thread may use this.
 *
 * <p>Source: Buchanan, Sung, Butenko and Pasiliao, "An integer programming approach for
 * fault-tolerant connected dominating sets".
 */
public final class Separators {
  // Each one slows every node of a search.
  private static final int MOST_PER_SET = 15;
  private static final int LEAST_ROOM = 500;
  // Finding one reads the whole instance.
  private static final int MOST_PARTS_PER_COVER = 30;

  private final SetCover problem;
  private final Graph links;
  private final List<int[]> elements = new ArrayList<>();
  private final Set<IntBuffer> known = new HashSet<>();
  private @Nullable SetCover relaxation;

  public Separators(SetCover problem) {
    this.problem = problem;
    links = requireNonNull(problem.constraints().links());
    IntStream.range(0, problem.elementCount()).mapToObj(problem::setsOf).forEach(elements::add);
  }

  /**
   * The instance with the separators so far in place of its links. It is the same until there are
   * more.
   */
  public synchronized SetCover relaxation() {
    if (relaxation == null) {
      Constraints.Needs needs = problem.constraints().needs();
      relaxation =
          new Constraints(
                  needs == null
                      ? null
                      : new Constraints.Needs(
                          extended(needs.need(), 1), extended(needs.owner(), -1)),
                  null,
                  null,
                  null)
              .on(problem.over(elements));
    }
    return relaxation;
  }

  private int[] extended(int[] values, int further) {
    int[] all = Arrays.copyOf(values, elements.size());
    Arrays.fill(all, values.length, all.length, further);
    return all;
  }

  /** Adds separators that these sets miss, and says whether there were new ones. */
  public boolean separate(int[] sets) {
    Parts parts = Parts.of(links, sets);
    boolean found = false;
    for (int part = 0;
        part < Math.min(parts.count(), MOST_PARTS_PER_COVER) && parts.count() > 1 && hasRoom();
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
        found |=
            !separator.isEmpty()
                && coveringPart(problem, new Parts(links, set -> !separator.get(set))) < 0
                && add(separator.stream().toArray());
      }
    }
    return found;
  }

  private synchronized boolean hasRoom() {
    return known.size() < LEAST_ROOM + MOST_PER_SET * problem.setCount();
  }

  private synchronized boolean add(int[] separator) {
    boolean fresh = known.add(IntBuffer.wrap(separator));
    if (fresh) {
      elements.add(separator);
      relaxation = null;
    }
    return fresh;
  }

  /** The neighbours of some vertices, without those. */
  public BitSet border(int[] vertices) {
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
  static int coveringPart(SetCover problem, Parts parts) {
    for (int part = 0; part < parts.count(); part++) {
      int[] members = parts.members(part);
      if (Arrays.stream(members).mapToLong(problem::size).sum() >= problem.elementCount()
          && Arrays.stream(problem.constraints().lacks(problem, members))
              .allMatch(lack -> lack <= 0)) {
        return part;
      }
    }
    return -1;
  }
}
