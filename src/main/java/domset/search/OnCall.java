package domset.search;

import domset.cover.Model;
import java.util.function.BooleanSupplier;

/**
 * A worker that offers stand-ins. It serves one component of one race, and each call is one slice.
 */
public abstract class OnCall implements Algorithm {
  /** Its own work is to reduce, and the workers on its stand-ins get the credit for theirs. */
  @Override
  public final String name() {
    return "presolve";
  }

  @Override
  public final Style style() {
    return Style.ON_CALL;
  }

  @Override
  public final boolean fits(Model model, int size) {
    return model.watchlist() != null;
  }

  @Override
  public final Search start(Assignment assignment) {
    return new SoloSearch() {
      @Override
      public void hear(Bounds bounds) {}

      @Override
      public Outlook run(Slice slice) {
        answer(assignment, slice::abandoned);
        return Outlook.FINISHED;
      }
    };
  }

  /** Looks into the candidate that its last {@link Terms} were told of, and offers the next. */
  protected abstract void answer(Assignment assignment, BooleanSupplier stop);
}
