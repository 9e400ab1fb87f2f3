package domset;

import domset.certificate.Certificate;
import domset.graph.Domination;
import domset.graph.Graph;
import domset.search.listing.Listing;
import domset.solve.Outcome;
import domset.solve.Roles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A dominating set that was checked against the graph, and what is proven about it. Immutable. */
public final class Result {
  private final Outcome outcome;

  Result(Outcome outcome) {
    this.outcome = outcome;
  }

  /** Returns the graph that was solved. */
  public Graph graph() {
    return outcome.question().graph();
  }

  /** Returns the chosen vertices, ascending. */
  public int[] vertices() {
    return outcome.vertices().clone();
  }

  /** Returns the names of the chosen vertices, in the same order. */
  public List<String> names() {
    return Arrays.stream(outcome.vertices()).mapToObj(graph()::name).toList();
  }

  /**
   * Returns for each vertex a nearest chosen one that dominates it in the graph, or -1 if none
   * does.
   */
  public int[] dominators() {
    return Domination.nearestDominators(
        outcome.question().asAnsweredBy(outcome.vertices()), outcome.vertices());
  }

  /** Returns whether a list of solutions was asked for. */
  public boolean listedSolutions() {
    return outcome.listing() != null;
  }

  /** Returns the different minimum sets that were listed, this one first; none without a proof. */
  public List<int[]> solutions() {
    Listing listing = outcome.listing();
    return listing == null ? List.of() : listing.covers().stream().map(int[]::clone).toList();
  }

  /** Returns whether {@link #solutions} is proven to hold every minimum set. */
  public boolean solutionsComplete() {
    Listing listing = outcome.listing();
    return listing != null && listing.complete();
  }

  /** Returns the number of chosen vertices. */
  public int size() {
    return outcome.vertices().length;
  }

  /** Returns a size that no dominating set is below. */
  public int lowerBound() {
    return last().lowerBound();
  }

  /** Returns whether the problem has costs. Without them, each vertex costs one. */
  public boolean hasCosts() {
    return outcome.question().costs() != null;
  }

  /** Returns what the chosen vertices cost together. */
  public BigDecimal cost() {
    return Domination.cost(outcome.question(), outcome.vertices());
  }

  /** Returns a cost that no dominating set is below. */
  public BigDecimal costBound() {
    return last().costBound();
  }

  /**
   * Returns, under a budget or a share, the value of the targets that are covered; without values,
   * their number.
   */
  public Optional<BigDecimal> covered() {
    return outcome.question().share() != null
        ? Optional.of(Domination.covered(outcome.question(), outcome.vertices()))
        : last().covered();
  }

  /** Returns, under a budget, a value that no set within it covers more than. */
  public Optional<BigDecimal> coveredBound() {
    return last().coveredBound();
  }

  /** Returns, where the radius is sought, the distance from the farthest target to the set. */
  public OptionalDouble radius() {
    return last().radius();
  }

  /** Returns, where the radius is sought, one that no set of so many centres is below. */
  public OptionalDouble radiusBound() {
    return last().radiusBound();
  }

  /** Returns the role of each vertex, or nothing if roles were not asked for. */
  public Optional<List<Role>> roles() {
    Roles known = outcome.roles();
    return known == null
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, graph().vertexCount()).mapToObj(v -> roleOf(v, known)).toList());
  }

  private static Role roleOf(int vertex, Roles known) {
    if (known.seenIn().get(vertex) && known.seenOut().get(vertex)) {
      return Role.SOMETIMES;
    }
    if (!known.settled().get(vertex)) {
      return Role.UNKNOWN;
    }
    return known.seenIn().get(vertex) ? Role.ALWAYS : Role.NEVER;
  }

  /** Returns the final bounds, in the form of the {@link #timeline}. */
  public Improvement last() {
    return new Improvement(outcome.last(), outcome.measure());
  }

  /**
   * Returns whether the set is proven best: smallest, cheapest, covering most within its budget, or
   * of the least radius.
   */
  public boolean isOptimal() {
    return outcome.isOptimal();
  }

  /** Returns the cost that the certificate proves no set to be below, if one was written. */
  public Optional<BigDecimal> certifiedBound() {
    return Optional.ofNullable(outcome.certificate())
        .map(written -> outcome.measure().cost(written.bound()));
  }

  /** Returns whether a certificate was written that has a row for every target. */
  public boolean certifiesAllTargets() {
    Certificate written = outcome.certificate();
    return written != null && written.isWhole();
  }

  /** Returns why the solve ended. */
  public StopReason stoppedBy() {
    if (isOptimal()) {
      return StopReason.PROOF;
    }
    return switch (outcome.ending()) {
      case TIME_LIMIT -> StopReason.TIME_LIMIT;
      case CANCELLED -> StopReason.CANCELLED;
      case WORKERS_ENDED -> StopReason.WORKERS_ENDED;
      case NOT_YET -> StopReason.RUNNING;
    };
  }

  /** Returns how long the solve took. */
  public double seconds() {
    return outcome.seconds();
  }

  /** Returns the same, less the time that it waited for the actor system to start. */
  public double searchSeconds() {
    return outcome.seconds() - outcome.startUpSeconds();
  }

  /** Returns how many earlier runs it has gone on from, through a checkpoint. */
  public int earlierRuns() {
    return outcome.earlier().runs();
  }

  /** Returns the time of this solve and of those runs together, as far as they were saved. */
  public double totalSeconds() {
    return outcome.earlier().seconds() + seconds();
  }

  /**
   * Returns how many vertices each component has that presolve left to the race; none if it left
   * none, or had not ended.
   */
  public List<Integer> componentSizes() {
    return outcome.view().componentSizes();
  }

  /** Returns the worker that last made the set smaller, or {@code presolve}. */
  public String foundBy() {
    return outcome.view().foundBy();
  }

  /** Returns the worker that last raised the lower bound, or {@code presolve}. */
  public String provedBy() {
    return outcome.view().provedBy();
  }

  /** Returns each worker's part. */
  public List<WorkerStats> workers() {
    return outcome.view().tallies().stream().map(WorkerStats::new).toList();
  }

  /** Returns the part of each machine that took part, this one first. */
  public List<WorkerStats> machines() {
    return outcome.view().machines().stream().map(WorkerStats::new).toList();
  }

  /** Returns the improvements in order; after the first two hundred they are thinned out. */
  public List<Improvement> timeline() {
    return outcome.timeline().stream()
        .map(event -> new Improvement(event, outcome.measure()))
        .toList();
  }
}
