package domset.race;

import domset.GraphFiles;
import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import domset.cover.presolve.Rule;
import domset.race.proof.RaceState;
import domset.race.proof.Standings;
import domset.race.protocol.Protocol;
import domset.race.protocol.RunningSearch;
import domset.race.protocol.SearchRunner;
import domset.race.protocol.SearchSpec;
import domset.search.Algorithm;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.settings.Layers;
import domset.solve.Settings;
import domset.util.Cores;
import domset.util.MemoryBudget;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;

/**
 * A race on cores that the machine does not have. The real coordinator and the real searches run
 * one slice at a time. Each slice is charged to a virtual core, and all of the coordinator's own
 * time to a single one.
 *
 * <p>It ignores memory bandwidth. Searches that share an elimination never wait for each other
 * here, though the scheduler still gives them no more cores than its longest chain allows. A native
 * solve cannot be sliced, so it holds its core and achieves nothing.
 */
public final class VirtualCores implements SearchRunner {
  /** How it ended; the times are virtual. */
  public record Run(double seconds, double supervisorSeconds, Standings.View view) {}

  private record Event(long nanos, long number, Protocol.Report report) {}

  private final PriorityQueue<Event> events =
      new PriorityQueue<>(Comparator.comparingLong(Event::nanos).thenComparingLong(Event::number));
  private final Map<Integer, RunningSearch> searches = new HashMap<>();
  private final Queue<Runnable> orders = new ArrayDeque<>();

  /** The supervisor's clock. */
  private long now;

  private long sliceBegan;
  private long sent;

  private VirtualCores() {}

  /** Presolves, which is charged to one core, and races until the proof or the virtual limit. */
  public static Run race(SetCover problem, RaceSettings settings, Duration limit) {
    VirtualCores cores = new VirtualCores();
    long start = System.nanoTime();
    Kernel kernel = Presolve.reduce(problem, EnumSet.allOf(Rule.class), Cores.ONE, () -> false);
    Standings standings =
        new Standings(
            settings.algorithms().stream().map(Algorithm::name).toList(),
            Bounds.of(Model.of(problem), 0, Greedy.quickCover(problem)),
            () -> cores.now / 1e9);
    standings.open(kernel);
    Coordinator coordinator =
        new Coordinator(
            kernel,
            RaceState.FRESH,
            settings,
            standings,
            cores,
            MemoryBudget.PROCESS,
            () -> cores.now);
    cores.now = System.nanoTime() - start;
    long supervising = 0;
    cores.post(cores.now, new Protocol.Tick());
    do {
      supervising += cores.deliver(coordinator);
    } while (!coordinator.over() && cores.now < limit.toNanos());
    coordinator.close();
    return new Run(cores.now / 1e9, supervising / 1e9, standings.view());
  }

  /**
   * Gives the coordinator the earliest report, runs the slices that it grants, and returns its own
   * time.
   */
  private long deliver(Coordinator coordinator) {
    Event event = events.remove();
    now = Math.max(now, event.nanos());
    long start = System.nanoTime();
    coordinator.receive(event.report());
    long spent = System.nanoTime() - start;
    now += spent;
    if (event.report() instanceof Protocol.Tick) {
      post(now + Coordinator.TICK.toNanos(), event.report());
    }
    while (!orders.isEmpty()) {
      sliceBegan = System.nanoTime();
      orders.remove().run();
    }
    return spent;
  }

  private void post(long nanos, Protocol.Report report) {
    events.add(new Event(nanos, sent++, report));
  }

  @Override
  public void start(SearchSpec spec) {
    searches.put(
        spec.id(),
        new RunningSearch(
            spec, report -> post(now + System.nanoTime() - sliceBegan, report), () -> false));
  }

  @Override
  public void tell(int id, Protocol.Order order) {
    RunningSearch search = searches.get(id);
    if (order instanceof Protocol.Grant grant
        && search.spec().algorithm().style() == Algorithm.Style.NATIVE) {
      post(
          now + grant.nanos(),
          new Protocol.SliceEnded(id, grant.ticket(), grant.nanos(), Outlook.OPEN, null));
    } else {
      orders.add(() -> search.obey(order));
    }
  }

  @Override
  public void stop(int id) {
    searches.remove(id).close();
  }

  /** Takes a graph's file, and numbers of cores to hold against the first. */
  public static void main(String[] words) throws IOException {
    SetCover problem = SetCover.dominating(GraphFiles.read(Path.of(words[0])));
    // For the JIT.
    race(problem, settings("2"), Duration.ofSeconds(2));
    double first = 0;
    for (String cores : List.of(words).subList(1, words.length)) {
      Run run = race(problem, settings(cores), Duration.ofHours(1));
      first = first > 0 ? first : run.seconds();
      System.out.printf(
          Locale.ROOT,
          "%4s cores: %7.2f s, speed-up %5.1f, supervisor %4.1f%% busy, size %d, bound %d;%s%n",
          cores,
          run.seconds(),
          first / run.seconds(),
          100 * run.supervisorSeconds() / run.seconds(),
          run.view().latest().upper(),
          run.view().latest().lower(),
          run.view().tallies().stream()
              .map(tally -> String.format(Locale.ROOT, " %s %.1f", tally.name(), tally.seconds()))
              .collect(Collectors.joining()));
    }
  }

  static RaceSettings settings(String cores) {
    return new Settings(Layers.DEFAULTS.with(Map.of("threads", cores), "the cores")).race;
  }
}
