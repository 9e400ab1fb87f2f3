package domset.search.ls;

import domset.cover.Model;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.SoloSearch;
import org.jspecify.annotations.Nullable;

/**
 * Local search on one region of a {@link Patchwork} after another. A region fits in a core's cache,
 * and needs little memory however large the component is. Each sweep over the component gives its
 * regions more work than the last.
 */
final class RegionalSearch implements SoloSearch {
  /** Smaller regions have too much border. */
  static final int LEAST_SETS = 4_000;

  /** Larger ones leave the cache, and do no better. */
  static final int MOST_SETS = 16_000;

  // Annealing, and then the weighting walk.
  private static final int PHASES = 2;
  private static final double GROWTH = 2;

  private final int sets;
  private final Reporter reporter;
  private final Patchwork patchwork;
  private final Dice dice;

  private @Nullable Visit visit;

  private record Visit(Patchwork.Region region, LocalSearch search) {}

  RegionalSearch(Assignment assignment) {
    sets = assignment.problem().setCount();

    reporter = assignment.reporter();
    dice = new Dice(assignment.seed());
    patchwork =
        assignment
            .shared()
            .get(
                Patchwork.class,
                () -> new Patchwork(assignment.problem(), assignment.bounds().cover()));
    hear(assignment.bounds());
  }

  @Override
  public void hear(Bounds bounds) {
    patchwork.hear(bounds.cover());
  }

  @Override
  public Outlook run(Slice slice) {
    do {
      if (visit == null) {
        begin(slice.threads());
      } else if (visit.search().advance() >= PHASES) {
        end(visit);
      }
    } while (!slice.over());
    report(false);
    return Outlook.OPEN;
  }

  private void begin(int threads) {
    int regionSets = Math.max(LEAST_SETS, Math.min(MOST_SETS, sets / (2 * threads)));
    Patchwork.Region region = patchwork.claim(regionSets, dice);
    if (region.problem().elementCount() == 0) {
      patchwork.release(region, new int[0]);
    } else {
      double effort =
          Math.min(
              LocalSearch.MOST_WORK_PER_INCIDENCE,
              LocalSearch.FIRST_WORK_PER_INCIDENCE * Math.pow(GROWTH, region.sweep()));
      Model model = Model.of(region.problem());
      Assignment part =
          new Assignment(
              model,
              Bounds.of(model, 0, region.cover()),
              Reporter.NONE,
              region.sweep(),
              dice.next());
      visit =
          new Visit(region, new LocalSearch(part, effort * region.problem().incidences(), true));
    }
  }

  private void end(Visit ending) {
    patchwork.release(ending.region(), ending.search().best());
    visit = null;
  }

  private void report(boolean last) {
    int[] cover = patchwork.news(last);
    if (cover != null) {
      reporter.cover(cover);
    }
  }

  @Override
  public void close() {
    if (visit != null) {
      end(visit);
    }
    report(true);
  }
}
