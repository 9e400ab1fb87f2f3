package domset.race.protocol;

import static java.util.Objects.requireNonNull;

import domset.cover.presolve.Kernel;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Explored;
import domset.search.Narrower;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Search;
import domset.search.Slice;
import domset.search.SoloSearch;
import domset.search.Terms;
import domset.search.TreeSearch;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One search as its supervisor's orders drive it. One thread at a time may call it, whichever that
 * is.
 */
public final class RunningSearch implements Reporter {
  private final SearchSpec spec;
  private final Consumer<Protocol.Report> supervisor;
  private final BooleanSupplier halted;
  private final CompletableFuture<@Nullable Void> closed = new CompletableFuture<>();
  private volatile boolean cancelled;
  private Bounds bounds;
  private boolean news;
  private @Nullable Search search;

  /**
   * Once {@code halted} holds, every slice is over, without a message that would have to wait its
   * turn.
   */
  public RunningSearch(
      SearchSpec spec, Consumer<Protocol.Report> supervisor, BooleanSupplier halted) {
    this.spec = spec;
    this.supervisor = supervisor;
    this.halted = halted;
    bounds = spec.bounds();
  }

  public SearchSpec spec() {
    return spec;
  }

  /** Cuts the present slice short, and all later ones. Any thread may call this. */
  public void cancel() {
    cancelled = true;
  }

  /** Completes when the search has freed what it holds. */
  public CompletableFuture<@Nullable Void> closed() {
    return closed;
  }

  public void obey(Protocol.Order order) {
    try {
      if (order instanceof Protocol.Grant grant) {
        runSlice(grant);
      } else if (order instanceof Protocol.Improved improved) {
        bounds = improved.bounds();
        news = true;
      } else if (order instanceof Protocol.Finish) {
        close();
        supervisor.accept(new Protocol.Lost(spec.id()));
      } else if (search instanceof SoloSearch solo) {
        solo.pause();
      }
    } catch (RuntimeException | Error failure) {
      // Errors too: Akka would answer a stack overflow or a full heap by ending the whole system.
      close();
      supervisor.accept(new Protocol.Failed(spec.id(), failure));
    }
  }

  private void runSlice(Protocol.Grant grant) {
    if (cancelled || halted.getAsBoolean()) {
      return;
    }
    long start = System.nanoTime();
    if (search == null) {
      search =
          spec.algorithm()
              .start(
                  new Assignment(
                      spec.model(), bounds, this, spec.index(), spec.seed(), spec.shared()));
    } else if (news) {
      search.hear(bounds);
      Narrower narrower = spec.shared().narrower;
      Kernel parts = narrower == null ? null : narrower.narrow(bounds);
      if (parts != null) {
        narrowed(parts);
      }
    }
    news = false;
    long deadline = start + grant.nanos();
    Slice slice =
        new Slice() {
          @Override
          public boolean over() {
            return System.nanoTime() - deadline >= 0 || abandoned();
          }

          @Override
          public boolean abandoned() {
            return cancelled || halted.getAsBoolean();
          }

          @Override
          public int threads() {
            return grant.threads();
          }

          @Override
          public int wantedCubes() {
            return grant.wantedCubes();
          }
        };
    Outlook outlook = Outlook.OPEN;
    Explored explored = null;
    if (search instanceof TreeSearch tree) {
      explored = requireNonNull(grant.batch()).explore(tree, slice);

    } else {
      outlook = ((SoloSearch) search).run(slice);
    }
    supervisor.accept(
        new Protocol.SliceEnded(
            spec.id(), grant.ticket(), System.nanoTime() - start, outlook, explored));
  }

  public void close() {
    cancelled = true;
    Search closing = search;
    search = null;
    try {
      if (closing != null) {
        closing.close();
      }
    } catch (RuntimeException | Error failure) {
      supervisor.accept(new Protocol.Failed(spec.id(), failure));
    } finally {
      closed.complete(null);
    }
  }

  @Override
  public void cover(int[] sets) {
    supervisor.accept(new Protocol.Found(spec.id(), sets));
  }

  @Override
  public void lowerBound(long bound) {
    supervisor.accept(new Protocol.Proved(spec.id(), bound));
  }

  @Override
  public void narrowed(Kernel kernel) {
    supervisor.accept(new Protocol.Narrowed(spec.id(), kernel));
  }

  @Override
  public void standIn(Terms terms) {
    supervisor.accept(new Protocol.Offered(spec.id(), terms));
  }
}
