package domset.search.bds;

import static java.util.Objects.requireNonNull;

import domset.cover.Greedy;
import domset.cover.SetCover;
import domset.graph.IntList;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.TreeSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers "is there a cover of at most k sets?" for the trial sizes of algorithm BDS by Parra Inza,
 * Vakhania, Sigarreta and Hernández Mira. Their enumeration tests every subset; this one keeps
 * their priority list as the order among equals, and prunes.
 *
 * <p>With r sets to go, a node counts each candidate's gain, its uncovered elements. It gives up if
 * the r largest gains fall short, and drops each candidate that would fall short even with the r -
 * 1 largest. It then branches, and excludes each tried set from its later siblings.
 */
final class BdsSearch implements TreeSearch {

  private final SetCover problem;
  private final Reporter reporter;
  private final @Nullable Level[] levels;
  private final Branching branching;
  private final Endgame endgame;
  private final int[] gain;
  private final int[] picked;
  private final int[] bucket;
  private final int[] path;
  private final List<Cube> rest = new ArrayList<>();
  private int[] incumbent;
  private Table whole;
  private Cube cube = Cube.ROOT;
  private Slice slice = () -> false;
  private int limit;
  private boolean interrupted;
  private int deepest;
  private long nodes;

  BdsSearch(Assignment assignment) {
    problem = assignment.problem();
    reporter = assignment.reporter();
    incumbent = assignment.bounds().cover();
    whole = Table.of(problem, PriorityList.of(problem, incumbent));
    levels = new Level[incumbent.length + 1];
    branching = new Branching(problem.setCount(), problem.elementCount());
    endgame = new Endgame(problem.setCount(), problem.elementCount());
    gain = new int[problem.setCount()];
    picked = new int[problem.setCount()];
    bucket = new int[problem.elementCount() + 1];
    path = new int[problem.setCount() + 3];
  }

  @Override
  public void hear(Bounds bounds) {
    if (bounds.upper() < incumbent.length) {
      incumbent = bounds.cover();
      whole = Table.of(problem, PriorityList.of(problem, incumbent));
    }
  }

  @Override
  public long nodes() {
    return nodes;
  }

  @Override
  public Explored explore(Cube cube, int limit, Slice slice) {
    this.cube = cube;
    this.slice = slice;
    this.limit = Math.min(limit, incumbent.length - 1);
    interrupted = false;
    rest.clear();
    int depth = cube.taken().length;
    if (depth <= this.limit) {
      System.arraycopy(cube.taken(), 0, path, 0, depth);
      int[] mask = new int[whole.wordCount() + 4];
      whole.fill(mask);
      int[] place = new int[whole.count];
      for (int c = 0; c < whole.count; c++) {
        place[whole.sets[c]] = c;
      }
      int uncovered = whole.elements;
      for (int set : cube.taken()) {
        uncovered = whole.remove(place[set], mask);
      }
      whole.gains(whole.count, mask, gain);
      for (int set : cube.excluded()) {
        gain[place[set]] = 0;
      }
      expand(depth, whole, mask, uncovered);
    }
    if (interrupted) {
      handBack();
    }
    return new Explored(this.limit, rest);
  }

  /** Searches the node whose gains over the parent's candidates have just been counted. */
  private void expand(int depth, Table parent, int[] mask, int uncovered) {
    nodes++;
    if (uncovered == 0) {
      improve(depth);
      return;
    }

    int n = pick(parent.count, limit - depth, uncovered);
    if (n == 0) {
      return;
    }
    Level level = level(depth);
    Table table = level.table;
    table.repack(parent, picked, n, mask);
    for (int c = 0; c < n; c++) {
      level.gain[c] = gain[picked[c]];
    }
    branching.choose(level, limit - depth);
    for (level.entered = 0; level.entered < level.branchCount && depth < limit && !interrupted; ) {
      if (level.entered > 0 && limit - depth > 4 && slice.over()) {
        interrupted = true;
        deepest = depth;
        return;
      }
      int candidate = level.branches[level.entered++];
      path[depth] = table.sets[candidate];
      table.fill(level.mask);
      int left = table.remove(candidate, level.mask);
      table.exclude(candidate);
      if (limit - depth == 4 && left > 0) {
        nodes++;

        if (!endgame.three(table, level.gain, level.mask, left)) {
          continue;
        }
      }
      if (limit - depth == 3 && left > 0) {
        nodes++;

        if (!endgame.two(table, level.gain, level.mask, left)) {
          continue;
        }
      }
      table.gains(n, level.mask, gain);
      expand(depth + 1, table, level.mask, left);
    }
  }

  /** Lists the candidates that can be among r covering sets, by falling gain; none if hopeless. */
  private int pick(int candidates, int r, int uncovered) {
    int top = 0;
    for (int c = 0; c < candidates; c++) {
      top = Math.max(top, gain[c]);
    }
    if ((long) top * r < uncovered) {
      return 0;
    }
    Arrays.fill(bucket, 0, top + 1, 0);
    for (int c = 0; c < candidates; c++) {
      bucket[gain[c]]++;
    }
    int others = 0;
    for (int g = top, wanted = r - 1; g > 0 && wanted > 0; g--) {
      int used = Math.min(wanted, bucket[g]);
      others += used * g;
      wanted -= used;
    }
    int least = Math.max(1, uncovered - others);
    int n = 0;
    for (int g = top; g >= least; g--) {
      int size = bucket[g];
      bucket[g] = n;
      n += size;
    }
    for (int c = 0; c < candidates; c++) {
      if (gain[c] >= least) {
        picked[bucket[gain[c]]++] = c;
      }
    }
    return n < r && others < uncovered ? 0 : n;
  }

  private Level level(int depth) {
    Level level = levels[depth];
    if (level == null) {
      level = new Level(problem.setCount() + 1, problem.elementCount());
      levels[depth] = level;
    }
    return level;
  }

  private void improve(int size) {
    incumbent = Greedy.purify(problem, Arrays.copyOf(path, size));
    limit = incumbent.length - 1;
    reporter.cover(incumbent);
  }

  /** Writes the branches not yet entered as one cube per level. */
  private void handBack() {
    IntList excluded = new IntList();
    Arrays.stream(cube.excluded()).forEach(excluded::add);
    double share = cube.share();
    for (int depth = cube.taken().length; depth <= deepest; depth++) {
      Level level = requireNonNull(levels[depth]);
      double total = 0;
      double later = 0;
      double current = 0;
      for (int i = 0; i < level.branchCount; i++) {
        double weight =
            Math.exp(
                3.0
                    * (limit - depth)
                    * (level.gain[level.branches[i]] - level.gain[0])
                    / level.table.elements);
        total += weight;
        later += i >= level.entered ? weight : 0;
        current = i == level.entered - 1 ? weight : current;
      }
      for (int i = 0; i < level.entered; i++) {
        excluded.add(level.table.sets[level.branches[i]]);
      }
      if (level.entered < level.branchCount) {
        rest.add(new Cube(Arrays.copyOf(path, depth), excluded.toArray(), share * later / total));
      }
      excluded.pop();
      share *= current / total;
    }
  }
}
