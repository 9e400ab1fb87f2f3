package domset.race;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import domset.generate.Generators;
import domset.graph.Graph;
import domset.race.proof.CubeBatch;
import domset.race.proof.RaceState;
import domset.race.proof.Standings;
import domset.race.protocol.Protocol;
import domset.race.protocol.SearchRunner;
import domset.race.protocol.SearchSpec;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Outlook;
import domset.search.Search;
import domset.search.Shape;
import domset.search.Situation;
import domset.search.Weight;
import domset.search.bds.Bds;
import domset.search.dbs.Dbs;
import domset.search.dp.Dp;
import domset.search.ilp.Ilp;
import domset.search.ls.Ls;
import domset.search.msc.Msc;
import domset.search.regions.Regions;
import domset.testing.Instances;
import domset.util.MemoryBudget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The coordinator and scheduler on a fake clock: every slice takes just what it was granted. */
class SchedulerTest {
  private static final long SECOND = 1_000_000_000L;

  private static final class Simulation implements SearchRunner {
    record Running(long endsAt, Protocol.Grant grant, int id) {}

    final Map<Integer, String> names = new HashMap<>();

    final PriorityQueue<Running> running =
        new PriorityQueue<>(Comparator.comparingLong(Running::endsAt));
    final Map<String, Long> used = new HashMap<>();
    final Set<Integer> solving = new HashSet<>();
    final Coordinator coordinator;
    final int threads;
    Function<String, Outlook> outlook = name -> Outlook.OPEN;
    long now;
    int pauses;
    int leastBusy = Integer.MAX_VALUE;
    boolean fullyBusy = true;

    Simulation(Graph graph, int threads, Algorithm... guests) {
      this(graph, threads, new MemoryBudget(1L << 40), guests);
    }

    Simulation(Graph graph, int threads, MemoryBudget memory, Algorithm... guests) {
      this.threads = threads;
      List<Algorithm> all =
          new ArrayList<>(
              List.of(
                  new Ilp(Ilp.Mode.AUTO),
                  new Bds(),
                  new Dbs(0.2, 0.7, 9),
                  new Msc(false, 0),
                  new Dp(1),
                  new Ls(),
                  new Regions()));
      all.addAll(List.of(guests));
      SetCover problem = SetCover.dominating(graph);
      Kernel kernel = Presolve.splitOnly(problem);
      Standings standings =
          new Standings(
              all.stream().map(Algorithm::name).toList(),
              Bounds.of(Model.of(problem), 0, Greedy.quickCover(problem)),
              () -> now / 1e9);
      standings.open(kernel);
      coordinator =
          new Coordinator(
              kernel,
              RaceState.FRESH,
              new RaceSettings(
                  all, threads, 1, Duration.ofMillis(25), Duration.ofSeconds(10), Duration.ZERO),
              standings,
              this,
              memory,
              () -> now);
    }

    Simulation run(long nanos) {
      coordinator.receive(new Protocol.Tick());
      while (now < nanos) {
        Set<Integer> busy = new HashSet<>(solving);
        running.forEach(slice -> busy.add(slice.id()));
        leastBusy = Math.min(leastBusy, busy.size());
        assertThat(busy)
            .as("cores in use, native solves included")
            .hasSizeBetween(fullyBusy ? threads : 1, threads);
        Running slice = running.remove();
        now = slice.endsAt();
        String name = names.get(slice.id());
        Protocol.Grant grant = slice.grant();
        used.merge(name, grant.nanos(), Long::sum);
        coordinator.receive(
            new Protocol.SliceEnded(
                slice.id(),
                grant.ticket(),
                grant.nanos(),
                outlook.apply(name),
                endless(grant.batch())));
      }
      return this;
    }

    /** A proof that never ends, and always has cubes to spare. */
    private static @Nullable Explored endless(@Nullable CubeBatch batch) {
      if (batch == null) {
        return null;
      }
      int count = Math.min(8, batch.cubes().size() + 1);
      return new Explored(
          batch.limit(),
          Collections.nCopies(
              count,
              new Cube(new int[0], new int[0], CubeBatch.shareOf(batch.cubes()) * 0.9999 / count)));
    }

    double share(String worker) {
      return used.getOrDefault(worker, 0L) / (double) now / threads;
    }

    @Override
    public void start(SearchSpec spec) {
      names.put(spec.id(), spec.algorithm().name());
    }

    @Override
    public void tell(int id, Protocol.Order order) {
      if (order instanceof Protocol.Grant grant) {
        running.add(new Running(now + grant.nanos(), grant, id));
        if (names.get(id).equals("ilp")) {
          solving.add(id);
        }
      } else if (order instanceof Protocol.Pause) {
        solving.remove(id);
        pauses++;
      }
    }

    @Override
    public void stop(int id) {
      solving.remove(id);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 16, 64})
  void onADenseGraphBdsGetsMostOfEveryCoreCount(int threads) {
    assertThat(new Simulation(Instances.gnp(200, 0.25, 1), threads).run(20 * SECOND).share("bds"))
        .isGreaterThan(0.75);
  }

  @Test
  void oneThreadIsStillAPortfolioAndRarelyRestartsTheNativeSolve() {
    Simulation simulation = new Simulation(Generators.grid(30, 30), 1).run(120 * SECOND);
    assertThat(simulation.used).containsOnlyKeys("ilp", "bds", "dbs", "msc", "dp", "ls", "regions");
    assertThat(simulation.share("ilp")).isGreaterThan(0.5);
    assertThat(simulation.pauses).isBetween(1, 6);
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 64})
  void manyThreadsGoToDifferentStrategiesAndNotToCopiesOfAStalledOne(int threads) {
    Simulation simulation =
        new Simulation(Generators.gnm(4000, 16_000, 1), threads).run(20 * SECOND);
    assertThat(simulation.share("ls") * threads).isBetween(3.0, 4.0 + threads / 8.0);
    assertThat(simulation.share("ilp") * threads).isBetween(3.0, 4.0 + threads / 8.0);
  }

  @Test
  void aWorkerThatForeseesItsEndGetsTheCore() {
    Simulation simulation = new Simulation(Generators.grid(30, 30), 1);
    simulation.outlook = name -> name.equals("dp") ? new Outlook(false, 20) : Outlook.OPEN;
    assertThat(simulation.run(20 * SECOND).share("dp")).isGreaterThan(0.66);
  }

  /**
   * A worker that the product has never heard of. It believes in itself for five seconds, on sparse
   * components.
   */
  private record Guest() implements Algorithm {
    @Override
    public String name() {
      return "guest";
    }

    @Override
    public Style style() {
      return Style.SEEDED;
    }

    @Override
    public double weight(Situation situation) {
      return situation.shape() == Shape.SPARSE && situation.usedSeconds() < 5
          ? 100 * Weight.CERTAIN
          : Weight.HOPELESS;
    }

    @Override
    public Search start(Assignment assignment) {
      throw new AssertionError("the simulation runs no search");
    }
  }

  @Test
  void aNewWorkerGetsWhatItClaimsByShapeAndProgress() {
    Simulation sparse = new Simulation(Generators.grid(30, 30), 1, new Guest());
    assertThat(sparse.run(5 * SECOND).share("guest")).isGreaterThan(0.9);
    assertThat(sparse.run(50 * SECOND).share("guest")).isBetween(0.09, 0.11);
    assertThat(
            new Simulation(Instances.gnp(200, 0.25, 1), 1, new Guest())
                .run(60 * SECOND)
                .share("guest"))
        .isStrictlyBetween(0.0, 0.01);
  }

  @Test
  void shortMemoryMeansFewerSearchesAndAllOfItComesBack() {
    MemoryBudget memory = new MemoryBudget(200 << 20);
    Simulation simulation = new Simulation(Generators.gnm(2000, 8000, 1), 64, memory);
    simulation.fullyBusy = false;
    for (int second = 1; second <= 20; second++) {
      simulation.run(second * SECOND);
      assertThat(memory.used()).isBetween(1L, memory.heap());
    }
    assertThat(simulation.leastBusy).isLessThan(simulation.threads);
    assertThat(simulation.used).containsOnlyKeys("ilp", "bds", "dbs", "msc", "dp", "ls", "regions");
    simulation.coordinator.close();
    assertThat(memory.used()).isZero();
  }
}
