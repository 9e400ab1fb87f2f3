package domset.race.proof;

import domset.search.Cube;
import domset.search.Explored;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * One attempt to refute "there is a cover that costs at most {@code limit}", as a stack of open
 * cubes.
 *
 * <p>The limit only falls. A cube refuted for a greater cost is refuted for a lower one, so no work
 * is lost, and the proof names the least cost that any of its cubes was searched for. It counts
 * only when no cube is open or out in a batch.
 */
public final class Proof {
  private static final int MOST_CUBES_PER_BATCH = 64;

  private final List<Cube> open;
  private long limit;
  private final Set<CubeBatch> lent = Collections.newSetFromMap(new IdentityHashMap<>());
  private double finished;
  private long nanos;
  private double finishedAtLimit;
  private long nanosAtLimit;

  Proof(long limit) {
    this(limit, List.of(Cube.ROOT));
  }

  /** The cubes must hold every cover between them. */
  public Proof(long limit, List<Cube> cubes) {
    this.limit = limit;
    open = new ArrayList<>(cubes);
  }

  public long limit() {
    return limit;
  }

  public void lowerLimit(long lower) {
    if (lower < limit) {
      limit = lower;
      // A lower cost is refuted at quite another pace.
      finishedAtLimit = finished;
      nanosAtLimit = nanos;
    }
  }

  public boolean hasCubes() {
    return !open.isEmpty();
  }

  public boolean refuted() {
    return open.isEmpty() && lent.isEmpty();
  }

  long nanos() {
    return nanos;
  }

  public double finishedShare() {
    return Math.min(1, finished);
  }

  /** Core seconds to the end at the pace so far; infinite before any pace is known. */
  public double secondsLeft() {
    double done = finished - finishedAtLimit;
    return done <= 0
        ? Double.POSITIVE_INFINITY
        : (nanos - nanosAtLimit) / 1e9 * Math.max(0, 1 - finished) / done;
  }

  /** Lends the deepest cubes, and leaves enough for the other threads. */
  public CubeBatch lend(int threads) {
    return lendExactly(Math.min(MOST_CUBES_PER_BATCH, (open.size() + threads - 1) / threads));
  }

  private CubeBatch lendExactly(int count) {
    List<Cube> top = open.subList(open.size() - count, open.size());
    CubeBatch batch = new CubeBatch(limit, top);
    top.clear();
    lent.add(batch);
    return batch;
  }

  public void settle(CubeBatch batch, Explored explored, long spent) {
    lent.remove(batch);
    nanos += spent;
    finished += Math.max(0, CubeBatch.shareOf(batch.cubes()) - CubeBatch.shareOf(explored.rest()));
    open.addAll(explored.rest());
    lowerLimit(explored.limit());
  }

  /** Takes back a batch that will never be answered. */
  public void reclaim(CubeBatch batch) {
    lent.remove(batch);
    open.addAll(batch.cubes());
  }

  /**
   * The proof as it stands. Cubes that are out count as open, so that it holds without their
   * answers.
   */
  public RaceState.Attempt save() {
    List<Cube> cubes = new ArrayList<>(open);
    lent.forEach(batch -> cubes.addAll(batch.cubes()));
    return new RaceState.Attempt(limit, cubes, finished, nanos, finishedAtLimit, nanosAtLimit);
  }

  public static Proof of(RaceState.Attempt saved) {
    Proof proof = new Proof(saved.limit(), saved.cubes());
    proof.finished = saved.finished();
    proof.nanos = saved.nanos();
    proof.finishedAtLimit = saved.finishedAtLimit();
    proof.nanosAtLimit = saved.nanosAtLimit();
    return proof;
  }
}
