package domset.testing;

import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Search;
import domset.search.Slice;
import domset.search.SoloSearch;

/** A worker whose every slice runs a script. */
public record Fake(String name, Style style, Script script) implements Algorithm {
  /** One slice of a fake search; {@code heard} is the latest bounds delivered. */
  public interface Script {
    Outlook run(Assignment assignment, Bounds heard, Slice slice);
  }

  public Fake(String name, Script script) {
    this(name, Style.SINGLE, script);
  }

  @Override
  public Search start(Assignment assignment) {
    return new SoloSearch() {
      private Bounds heard = assignment.bounds();

      @Override
      public void hear(Bounds bounds) {
        heard = bounds;
      }

      @Override
      public Outlook run(Slice slice) {
        return script.run(assignment, heard, slice);
      }
    };
  }
}
