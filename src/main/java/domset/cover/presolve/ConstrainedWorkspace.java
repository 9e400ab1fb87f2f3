package domset.cover.presolve;

import domset.cover.Model;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model with needs, conflicts or links under reduction. */
final class ConstrainedWorkspace extends Workspace {
  /** What each element still lacks. */
  final int[] need;

  /** For each set, the undecided ones that it conflicts with. */
  final ShrinkingRows rivals;

  /** For each set its neighbours, taken ones among them. Null if the chosen need not be linked. */
  final @Nullable ShrinkingRows links;

  /**
   * A solution that the rules carry along. Under conflicts it stays one, as another might be hard
   * to find. Under links it may come apart.
   */
  final boolean[] witness;

  private final int[] owner;

  ConstrainedWorkspace(Model model, int[] solution) {
    super(model.cover().withCosts(costsOf(model.cover())));
    Rows rows = model.covering();
    need = IntStream.range(0, rows.count()).map(e -> (int) rows.need(e)).toArray();
    owner = IntStream.range(0, rows.count()).map(rows::owner).toArray();
    rivals = ShrinkingRows.of(model.conflicts());
    Graph graph = model.links();
    links = graph == null ? null : ShrinkingRows.of(graph);
    witness = new boolean[sets.count()];
    Arrays.stream(solution).forEach(set -> witness[set] = true);
  }

  private static long[] costsOf(SetCover cover) {
    return IntStream.range(0, cover.setCount()).mapToLong(cover::cost).toArray();
  }

  /** The one set that is enough for an element which needs several others, or -1. */
  int owner(int element) {
    return need[element] > 1 && owner[element] >= 0 && sets.alive[owner[element]]
        ? owner[element]
        : -1;
  }

  /** Lets an element's owner count once. */
  void disown(int element) {
    sets.changed.add(owner[element]);
    elements.changed.add(element);
    owner[element] = -1;
  }

  /** Whether it is taken, and others may still link through it. */
  boolean isTerminal(int set) {
    return links != null && links.alive[set] && !sets.alive[set];
  }

  /** Chooses a set, which lowers the needs of its elements and excludes its rivals. */
  @Override
  void take(int set) {
    lifting.take(set, cost(set));
    witness[set] = true;
    for (int i = sets.start[set]; i < sets.end[set]; i++) {
      int element = sets.pool[i];
      if (elements.alive[element] && (owner[element] == set || --need[element] == 0)) {
        elements.delete(element, sets);
      }
    }
    sets.delete(set, elements);
    rivals.delete(set, rivals);
    for (int i = rivals.start[set]; i < rivals.end[set]; i++) {
      if (rivals.alive[rivals.pool[i]]) {
        exclude(rivals.pool[i]);
      }
    }
  }

  void exclude(int set) {
    sets.delete(set, elements);
    rivals.delete(set, rivals);
    if (links != null) {
      links.delete(set, links);
    }
  }

  /** Makes a row of a graph ready to be read in full, and pays for that. */
  void open(ShrinkingRows graph, int set) {
    budget -= graph.stored(set);
    graph.compact(set, graph);
  }
}
