package domset.search.relax;

import domset.cover.Model;
import domset.cover.presolve.Rule;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Slice;
import domset.search.SoloSearch;
import domset.search.TaskPool;
import domset.util.Cores;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;

/**
 * One of the threads at a component's {@link Relaxation}. Whoever comes first takes the steps and
 * reports, and the others share the products of each step.
 */
final class RelaxSearch implements SoloSearch {
  // A thread's share of a step must be worth waking it.
  private static final int INCIDENCES_PER_THREAD = 400_000;

  private final Assignment assignment;
  private final Team team;
  private Bounds bounds;

  private record Team(ReentrantLock lead, TaskPool products, Leader leader) {}

  RelaxSearch(Assignment assignment, Set<Rule> reductions) {
    this.assignment = assignment;
    bounds = assignment.bounds();
    team =
        assignment
            .shared()
            .get(
                Team.class,
                () ->
                    new Team(
                        new ReentrantLock(),
                        new TaskPool(),
                        new Leader(assignment.model(), assignment.shared(), reductions)));
  }

  static int threads(Model model) {
    return 1 + model.cover().incidences() / INCIDENCES_PER_THREAD;
  }

  @Override
  public void hear(Bounds heard) {
    bounds = heard;
  }

  @Override
  public Outlook run(Slice slice) {
    // Without constraints, the walks need half of the cores more.
    int most =
        assignment.model().isPlain() || !assignment.model().coversAll()
            ? (slice.threads() + 1) / 2
            : slice.threads();
    int threads = Math.min(most, threads(assignment.model()));
    boolean finished = false;
    if (team.lead().tryLock()) {
      try {
        Cores cores = new Cores(threads, team.products());
        finished = team.leader().work(bounds, cores, slice, assignment.reporter());
        // Offers of work that nobody has come for.
        team.products().work(() -> false);
      } finally {
        team.lead().unlock();
      }
    } else {
      while (!slice.over() && team.lead().isLocked()) {
        if (!team.products().runOne(slice)) {
          Thread.onSpinWait();
        }
      }
    }
    return new Outlook(finished, Double.POSITIVE_INFINITY, threads, team.leader().gain());
  }
}
