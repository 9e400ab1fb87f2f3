package domset.race.proof;

import static java.util.Objects.requireNonNull;

import domset.cover.presolve.Kernel;
import domset.search.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of one solve and who earned them. Bounds only tighten. One thread at a time writes;
 * any thread may read, so what was found outlives whatever becomes of the actors.
 */
public final class Standings {
  public static final String PRESOLVE = "presolve";

  /** The name of this machine among those of a race. */
  public static final String HERE = "coordinator";

  private static final String CHECKPOINT = "checkpoint";
  private static final int UNTHINNED_EVENTS = 200;

  /**
   * The totals after an improvement: the two bounds on the cost, and the size of the best cover.
   */
  public record Event(double seconds, long lower, long upper, int size, String by) {}

  /** One worker's or one machine's part so far. */
  public record Tally(
      String name,
      double seconds,
      int upperBounds,
      int lowerBounds,
      int running,
      boolean dropped) {}

  /** How far the proof that is nearest to its end has come; the figures are NaN when unknown. */
  public record Forecast(double finishedShare, double secondsLeft) {
    public static final Forecast UNKNOWN = new Forecast(Double.NaN, Double.NaN);
  }

  /** Everything but the covers, at one moment. */
  public record View(
      Event latest,
      String foundBy,
      String provedBy,
      int openComponents,
      List<Integer> componentSizes,
      List<Tally> tallies,
      List<Tally> machines,
      Forecast forecast) {}

  private static final class Account {
    long nanos;
    int upperBounds;
    int lowerBounds;
    int running;
    boolean dropped;
  }

  private final DoubleSupplier clock;
  private final Map<String, Account> accounts = new LinkedHashMap<>();
  private final Map<String, Account> machines = new LinkedHashMap<>(Map.of(HERE, new Account()));
  private final List<Event> timeline = new ArrayList<>();
  private Bounds whole;
  private @Nullable Kernel kernel;
  private Bounds[] parts = new Bounds[0];
  private long partsLower;
  private long partsUpper = Long.MAX_VALUE;
  private int partsSize;
  private List<Integer> componentSizes = List.of();
  private int open;
  private Event latest;
  private String origin = PRESOLVE;
  private String foundBy = PRESOLVE;
  private String provedBy = PRESOLVE;
  private Forecast forecast = Forecast.UNKNOWN;

  /** Starts from bounds on the whole instance. The clock gives seconds. */
  public Standings(List<String> workers, Bounds first, DoubleSupplier clock) {
    this.clock = clock;
    workers.forEach(name -> accounts.put(name, new Account()));
    whole = first;
    latest = new Event(clock.getAsDouble(), first.lower(), first.upper(), first.size(), PRESOLVE);
    timeline.add(latest);
  }

  /** What no worker finds from now on is put down to an earlier run. */
  public synchronized void resumed() {
    origin = CHECKPOINT;
    foundBy = CHECKPOINT;
    provedBy = CHECKPOINT;
  }

  /** Takes a bound on the whole instance that no component owns. */
  public synchronized void wholeLowerBound(long bound) {
    wholeLowerBound(bound, origin);
  }

  public synchronized void wholeLowerBound(long bound, String by) {
    requireConsistent(by, bound, latest.upper());
    record(bound, latest.upper(), latest.size(), by);
  }

  /** Takes a checked cover of the whole instance. */
  public synchronized void wholeCover(int[] cover, long cost) {
    wholeCover(cover, cost, foundBy);
  }

  public synchronized void wholeCover(int[] cover, long cost, String by) {
    requireConsistent(provedBy, latest.lower(), cost);
    if (cost <= whole.upper()) {
      whole = new Bounds(whole.lower(), cover, cost);
      record(latest.lower(), cost, cover.length, by);
    }
  }

  /** Takes what presolve left. */
  public synchronized void open(Kernel reduced) {
    componentSizes = reduced.components().stream().map(c -> c.problem().setCount()).toList();
    adopt(reduced, origin);
  }

  /** Puts the parts of a component in its place, and returns the kernel that has them. */
  public synchronized Kernel narrow(int component, Kernel into, String by, String machine) {
    // Its parts may begin with worse covers.
    whole = new Bounds(whole.lower(), cover(), latest.upper());
    Kernel refined = requireNonNull(kernel).refined(component, into);
    parts[component] = new Bounds(0, new int[0], 0);
    long before = latest.lower();
    adopt(refined, by);
    credit(by, machine, account -> account.lowerBounds += latest.lower() > before ? 1 : 0);
    return refined;
  }

  /** The components that it had keep their bounds. */
  private void adopt(Kernel next, String by) {
    kernel = next;
    parts =
        Stream.concat(
                Arrays.stream(parts),
                next.components().stream()
                    .skip(parts.length)
                    .map(c -> Bounds.of(c.model(), c.lower(), c.cover())))
            .toArray(Bounds[]::new);
    open = (int) Arrays.stream(parts).filter(part -> !part.closed()).count();
    partsLower = next.offset() + Arrays.stream(parts).mapToLong(Bounds::lower).sum();
    partsUpper = next.offset() + Arrays.stream(parts).mapToLong(Bounds::upper).sum();
    partsSize = next.liftedSize(Arrays.stream(parts).map(Bounds::cover).toList());
    total(by, by);
  }

  public synchronized Bounds bounds(int component) {
    return parts[component];
  }

  /** Takes a checked, better cover of a component, whose lower bound came from {@code prover}. */
  public synchronized void improve(
      int component, int[] cover, long cost, String by, String machine, String prover) {
    requireConsistent(prover, parts[component].lower(), cost);
    credit(by, machine, account -> account.upperBounds++);
    partsSize += requireNonNull(kernel).growth(component, parts[component].cover(), cover);
    replace(component, new Bounds(parts[component].lower(), cover, cost));
    total(by, provedBy);
  }

  /** Takes a better lower bound of a component. */
  public synchronized void raise(int component, long bound, String by, String machine) {
    requireConsistent(by, bound, parts[component].upper());
    credit(by, machine, account -> account.lowerBounds++);
    replace(component, parts[component].withLower(bound));
    total(by, by);
  }

  private void replace(int component, Bounds bounds) {
    partsLower += bounds.lower() - parts[component].lower();
    partsUpper += bounds.upper() - parts[component].upper();
    open -= bounds.closed() ? 1 : 0;
    parts[component] = bounds;
  }

  private void total(String by, String prover) {
    requireConsistent(
        partsLower > latest.lower() ? prover : provedBy,
        Math.max(partsLower, latest.lower()),
        Math.min(partsUpper, latest.upper()));
    record(partsLower, partsUpper, partsSize, by);
  }

  private static void requireConsistent(String prover, long lower, long upper) {
    if (lower > upper) {
      throw new IllegalStateException(
          prover + " claims a lower bound of " + lower + ", above a verified cover of " + upper);
    }
  }

  private void record(long lower, long upper, int size, String by) {
    if (lower <= latest.lower() && upper >= latest.upper()) {
      return;
    }
    provedBy = lower > latest.lower() ? by : provedBy;
    foundBy = upper < latest.upper() ? by : foundBy;
    latest =
        new Event(
            clock.getAsDouble(),
            Math.max(lower, latest.lower()),
            Math.min(upper, latest.upper()),
            upper < latest.upper() ? size : latest.size(),
            by);
    // A large graph improves a hundred thousand times; later events keep 1% of the time apart.
    int count = timeline.size();
    if (count > UNTHINNED_EVENTS
        && timeline.get(count - 1).seconds() < 1.01 * timeline.get(count - 2).seconds()) {
      timeline.remove(count - 1);
    }
    timeline.add(latest);
  }

  public synchronized void sliceBegan(String worker, String machine) {
    credit(worker, machine, account -> account.running++);
  }

  public synchronized void sliceEnded(String worker, String machine, long nanos) {
    credit(
        worker,
        machine,
        account -> {
          account.running--;
          account.nanos += nanos;
        });
  }

  public synchronized void present(String machine, boolean present) {
    machines.computeIfAbsent(machine, name -> new Account()).dropped = !present;
  }

  private void credit(String worker, String machine, Consumer<Account> entry) {
    entry.accept(account(worker));
    entry.accept(machines.getOrDefault(machine, new Account()));
  }

  public synchronized void dropped(String worker) {
    account(worker).dropped = true;
  }

  public synchronized void forecast(Forecast latestForecast) {
    forecast = latestForecast;
  }

  public synchronized boolean isDropped(String worker) {
    return account(worker).dropped;
  }

  /** Nobody reads that of one that is no worker, as presolve is. */
  private Account account(String worker) {
    return accounts.getOrDefault(worker, new Account());
  }

  public synchronized Event latest() {
    return latest;
  }

  public synchronized boolean closed() {
    return latest.lower() == latest.upper();
  }

  public synchronized List<Event> timeline() {
    return List.copyOf(timeline);
  }

  public synchronized View view() {
    // A machine has taken part once it has finished a slice.
    List<Tally> tookPart =
        tallies(machines).stream()
            .filter(tally -> tally.name().equals(HERE) || tally.seconds() > 0)
            .toList();
    return new View(
        latest,
        foundBy,
        provedBy,
        closed() ? 0 : open,
        componentSizes,
        tallies(accounts),
        tookPart,
        forecast);
  }

  private static List<Tally> tallies(Map<String, Account> named) {
    List<Tally> tallies = new ArrayList<>();
    named.forEach(
        (name, a) ->
            tallies.add(
                new Tally(
                    name, a.nanos / 1e9, a.upperBounds, a.lowerBounds, a.running, a.dropped)));
    return tallies;
  }

  /** The best cover of the whole instance, unchecked. */
  public int[] cover() {
    Kernel reduced;
    List<int[]> covers;
    synchronized (this) {
      reduced = kernel;
      if (reduced == null || whole.upper() <= partsUpper) {
        return whole.cover();
      }
      covers = Arrays.stream(parts).map(Bounds::cover).toList();
    }
    // Outside the lock: on millions of vertices this would hold up the supervisor.
    return reduced.lift(covers);
  }
}
