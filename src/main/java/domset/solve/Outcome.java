package domset.solve;

import domset.certificate.Certificate;
import domset.graph.Question;
import domset.race.proof.Standings;
import domset.search.listing.Listing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set that was checked against the graph, and how its solve went.
 *
 * @param last the bounds that go with the set
 * @param startUpSeconds the part of {@code seconds} spent waiting for machinery to start
 * @param listing the minimum sets, if a list was asked for
 * @param certificate if one was asked for, and could be written
 */
public record Outcome(
    Question question,
    int[] vertices,
    Measure measure,
    Standings.Event last,
    Ending ending,
    double seconds,
    double startUpSeconds,
    Earlier earlier,
    Standings.View view,
    List<Standings.Event> timeline,
    @Nullable Listing listing,
    @Nullable Roles roles,
    @Nullable Certificate certificate) {
  /** The runs that a checkpoint has brought in, and their time together. */
  public record Earlier(int runs, double seconds) {}

  /** What ended the solve, unless the bounds met. */
  public enum Ending {
    TIME_LIMIT,
    CANCELLED,
    WORKERS_ENDED,
    NOT_YET
  }

  public boolean isOptimal() {
    return last.lower() == last.upper();
  }

  Outcome with(
      @Nullable Listing listed,
      @Nullable Roles found,
      @Nullable Certificate written,
      double after) {
    return new Outcome(
        question,
        vertices,
        measure,
        last,
        ending,
        after,
        startUpSeconds,
        earlier,
        view,
        timeline,
        listed,
        found,
        written);
  }
}
