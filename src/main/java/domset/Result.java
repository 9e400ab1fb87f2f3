package domset;

import domset.graph.Graph;
import domset.race.Standings;
import java.util.Arrays;
import java.util.List;

/** A dominating set that was checked against the graph, and what is proven about it. Immutable. */
public final class Result {
  private final Graph graph;
  private final int[] vertices;
  private final int lowerBound;
  private final StopReason stoppedBy;
  private final double seconds;
  private final double startUpSeconds;
  private final Standings.View view;
  private final List<Standings.Event> timeline;

  Result(
      Graph graph,
      int[] vertices,
      int lowerBound,
      StopReason stoppedBy,
      double seconds,
      double startUpSeconds,
      Standings.View view,
      List<Standings.Event> timeline) {
    this.graph = graph;
    this.vertices = vertices;
    this.lowerBound = lowerBound;
    this.stoppedBy = lowerBound == vertices.length ? StopReason.PROOF : stoppedBy;
    this.seconds = seconds;
    this.startUpSeconds = startUpSeconds;
    this.view = view;
    this.timeline = timeline;
  }

  /** Returns the graph that was solved. */
  public Graph graph() {
    return graph;
  }

  /** Returns the chosen vertices, ascending. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** Returns the names of the chosen vertices, in the same order. */
  public List<String> names() {
    return Arrays.stream(vertices).mapToObj(graph::name).toList();
  }

  /** Returns the number of chosen vertices. */
  public int size() {
    return vertices.length;
  }

  /** Returns a size that no dominating set is below. */
  public int lowerBound() {
    return lowerBound;
  }

  /** Returns whether the set is proven minimum. */
  public boolean isOptimal() {
    return lowerBound == vertices.length;
  }

  /** Returns why the solve ended. */
  public StopReason stoppedBy() {
    return stoppedBy;
  }

  /** Returns how long the solve took. */
  public double seconds() {
    return seconds;
  }

  /** Returns the same, less the time that it waited for the actor system to start. */
  public double searchSeconds() {
    return seconds - startUpSeconds;
  }

  /** Returns the worker that last made the set smaller, or {@code presolve}. */
  public String foundBy() {
    return view.foundBy();
  }

  /** Returns the worker that last raised the lower bound, or {@code presolve}. */
  public String provedBy() {
    return view.provedBy();
  }

  /** Returns each worker's part. */
  public List<WorkerStats> workers() {
    return view.tallies().stream().map(WorkerStats::new).toList();
  }

  /** Returns the improvements in order; after the first two hundred they are thinned out. */
  public List<Improvement> timeline() {
    return timeline.stream().map(Improvement::new).toList();
  }
}
