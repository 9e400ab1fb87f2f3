package domset.solve;

import static java.util.Objects.requireNonNull;

import domset.certificate.Certificate;
import domset.checkpoint.CheckpointFile;
import domset.checkpoint.Saved;
import domset.checkpoint.Saver;
import domset.cover.Model;
import domset.cover.bounds.Greedy;
import domset.cover.constrained.FirstCover;
import domset.cover.constrained.WatchedCover;
import domset.graph.Amounts;
import domset.graph.Attributes;
import domset.graph.ClassicalBounds;
import domset.graph.Combinations;
import domset.graph.Domination;
import domset.graph.Question;
import domset.inverse.Centres;
import domset.race.proof.Standings;
import domset.search.Bounds;
import domset.search.listing.Listing;
import domset.solve.Outcome.Ending;
import domset.util.MemoryBudget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One solve, from the model of a question to the verified set and what else was asked about it. */
public final class Solve {
  /** Follows a solve, on the thread that runs it. */
  public interface Watcher {
    /**
     * The best set is put together only if it is asked for, which may throw {@link SolveFailure}.
     */
    void onProgress(Standings.View view, Measure measure, double seconds, Supplier<Outcome> best);
  }

  private static final Logger LOG = LoggerFactory.getLogger(Solve.class);
  private static final double REPORT_SECONDS = 0.1;

  // The graph, the model and the kernel in both directions, and the covers.
  private static final long BYTES_PER_INCIDENCE = 16;
  private static final long BYTES_PER_SET = 32;

  private final Question question;
  private final Stage stage;
  private final Model model;

  /** Whether time or room ran out for the model, so that it is just a sketch. */
  private final boolean sketched;

  private final Measure measure;
  private final Pipeline pipeline;
  private final Standings standings;
  private final @Nullable CheckpointFile checkpoint;
  private final @Nullable Certification certification;
  private final int runs;
  private final double earlierSeconds;
  private double nextReport;

  /**
   * @throws NoSet if it is plain at once that there is no solution
   */
  public Solve(Question question, int[] start, @Nullable CheckpointFile checkpoint, Stage stage) {

    this(question, start, checkpoint, stage, () -> Modelling.of(question, start, stage));
  }

  Solve(
      Question question,
      int[] start,
      @Nullable CheckpointFile checkpoint,
      Stage stage,
      Supplier<Modelling> modeller) {
    this.question = question;
    this.stage = stage;
    refuseOptions();
    Path certificate = stage.settings().certificate;
    certification = certificate == null ? null : new Certification(question, certificate, stage);
    Modelling modelling = modeller.get();
    model = modelling.model();
    NoSet.ruleOut(question, model);
    sketched = modelling.isSketch();
    this.checkpoint = sketched ? null : checkpoint;
    measure = new Measure(question, modelling);
    Saved saved = this.checkpoint == null ? null : this.checkpoint.read(model);
    runs = saved == null ? 1 : saved.runs() + 1;
    earlierSeconds = saved == null ? 0 : saved.seconds();
    pipeline =
        new Pipeline(
            model,
            firstBounds(
                modelling.firstBound(),
                modelling.hint().length > 0 ? modelling.hint() : start,
                saved),
            start.length > 0,
            stage);
    if (saved != null) {
      pipeline.resume(saved);
      LOG.info(
          "resuming from the checkpoint, after {} s of earlier runs", Math.round(earlierSeconds));
    }
    standings = pipeline.standings;
    if (!pipeline.hasWorker()) {
      LOG.warn("none of these workers is sound for this question; bds, ilp and ls are");
    }
  }

  private void refuseOptions() {
    Settings settings = stage.settings();
    boolean shaped = question.connected() || question.independent();
    Amounts costs = question.costs();
    Combinations.refuse(
        settings.solutions > 0 && !question.constraints().isEmpty(),
        "--solutions",
        "--connected, --independent, --k-tuple, --k-dominating, --budget, --share or --centres");
    boolean turned = question.share() != null || question.centres() > 0;
    Combinations.refuse(settings.roles && question.budget() != null, "--roles", "--budget");
    Combinations.refuse(settings.roles && turned, "--roles", "--share or --centres");
    Combinations.refuse(settings.baseline && turned, "the baseline", "--share or --centres");
    Combinations.refuse(
        settings.roles
            && shaped
            && costs != null
            && Arrays.stream(costs.units()).anyMatch(cost -> cost == 0),
        "--roles",
        "costs of zero under --connected or --independent");
  }

  private Bounds firstBounds(long lower, int[] start, @Nullable Saved saved) {
    int[] cover =
        model.isPlain() ? Greedy.quickCover(model.cover()) : FirstCover.of(model, new int[0]);
    int[] repaired =
        start.length == 0
            ? null
            : FirstCover.of(model, Arrays.stream(start).filter(question::allows).toArray());
    for (int[] other :
        Arrays.asList(
            repaired, saved == null || model.isUnknown(saved.cover()) ? null : saved.cover())) {
      cover =
          other != null && (cover == null || model.value(other) <= model.value(cover))
              ? other
              : cover;
    }
    if (cover == null && question.share() != null) {
      throw NoSet.shortOf(question, model.cover());
    }
    if (cover == null && !question.independent()) {
      throw model.reachRows() != null
          ? NoSet.stranded(
              question, Domination.undominated(question, WatchedCover.of(model, new int[0])))
          : NoSet.inPieces(question);
    }
    return Bounds.of(model, lower, cover == null ? new int[0] : cover);
  }

  /** Throws {@link NoSet} if there is no solution, or none was found. */
  public Outcome run(Watcher watcher) {
    long bytes =
        BYTES_PER_INCIDENCE * model.cover().incidences() + BYTES_PER_SET * model.cover().setCount();
    MemoryBudget.PROCESS.take(bytes);
    try {
      Ending ending = sketched && stage.isOver() ? stage.ending() : race(watcher);
      if (!hasSet()) {
        throw NoSet.afterRace(question, standings.closed() && !sketched);
      }
      Outcome outcome = outcome(ending);
      Listing listing = stage.settings().solutions == 0 ? null : list(outcome);
      Roles roles = stage.settings().roles ? roles(outcome, watcher) : null;
      Certificate certificate =
          certification == null
              ? null
              : certification.run(model, outcome.vertices(), !sketched, () -> report(watcher));
      return (certificate == null ? outcome : adopt(certificate, outcome))
          .with(listing, roles, certificate, stage.seconds());
    } catch (ExecutionException e) {
      throw failure(requireNonNull(e.getCause()));
    } finally {
      MemoryBudget.PROCESS.release(bytes);
    }
  }

  private Ending race(Watcher watcher) throws ExecutionException {
    Saver saver =
        checkpoint == null
            ? null
            : new Saver(
                checkpoint,
                stage.settings().checkpointEvery,
                () -> pipeline.save(runs, earlierSeconds + stage.seconds()));
    boolean sound = true;
    try {
      boolean classical =
          question.isPlain()
              && !sketched
              && model.isPlain()
              && model.cover().isUnicost()
              && !Attributes.isUnlisted(question.graph());
      return pipeline.run(
          () -> classical ? ClassicalBounds.of(question.graph()) : 0, () -> report(watcher));
    } catch (ExecutionException | SolveFailure e) {
      sound = false;
      throw e;
    } finally {
      if (saver != null) {
        saver.end(sound);
      }
    }
  }

  /** False only while a question that may have no solution has none so far. */
  private boolean hasSet() {
    return isSet(standings.latest());
  }

  private boolean isSet(Standings.Event event) {
    return question.centres() > 0
        ? event.upper() < Centres.OUT_OF_REACH
        : !question.independent() || event.upper() <= model.cover().totalCost();
  }

  /** Tells the watcher if it is time. It never says that the race has run enough. */
  private boolean report(Watcher watcher) {
    if (stage.seconds() >= nextReport && hasSet()) {
      watcher.onProgress(standings.view(), measure, stage.seconds(), () -> outcome(Ending.NOT_YET));
      nextReport = stage.seconds() + REPORT_SECONDS;
    }
    return false;
  }

  private Listing list(Outcome outcome) {
    if (!outcome.isOptimal() || sketched) {
      return new Listing(List.of(), false);
    }
    try {
      return Listing.of(
          model.cover(), outcome.vertices(), stage.settings().solutions, stage::isOver);
    } catch (OutOfMemoryError e) {
      LOG.warn(Pipeline.OUT_OF_MEMORY);
      return new Listing(List.of(outcome.vertices()), false);
    } catch (IllegalStateException e) {
      throw failure(e);
    }
  }

  private Roles roles(Outcome outcome, Watcher watcher) throws ExecutionException {
    RoleSearch search = new RoleSearch(model, stage, () -> report(watcher));
    try {
      if (outcome.isOptimal() && !sketched) {
        search.run(outcome.vertices());
      }
    } catch (OutOfMemoryError e) {
      LOG.warn(Pipeline.OUT_OF_MEMORY);
    }
    return search.roles;
  }

  /** Its search may have found a better set or bound. One that contradicts the race is a bug. */
  private Outcome adopt(Certificate certificate, Outcome outcome) {
    if (sketched) {
      return outcome;
    }
    int[] set = verified(certificate.set());
    try {
      standings.wholeCover(set, model.value(set), Certification.NAME);
      standings.wholeLowerBound(certificate.bound(), Certification.NAME);
    } catch (IllegalStateException e) {
      throw failure(e);
    }
    return outcome(set, outcome.ending());
  }

  private Outcome outcome(Ending reason) {
    int[] set = verifiedSet();
    try {
      standings.wholeCover(set, model.value(set));
    } catch (IllegalStateException e) {
      throw failure(e);
    }
    return outcome(set, reason);
  }

  private Outcome outcome(int[] set, Ending reason) {
    return outcome(
        set,
        standings.view().latest().lower(),
        reason,
        standings.timeline().stream().filter(this::isSet).toList());
  }

  private Outcome outcome(int[] set, long lower, Ending reason, List<Standings.Event> timeline) {
    Standings.View view = standings.view();
    Standings.Event last =
        new Standings.Event(
            view.latest().seconds(), lower, model.value(set), set.length, view.latest().by());
    return new Outcome(
        question,
        set,
        measure,
        measure.proven(last),
        reason,
        stage.seconds(),
        pipeline.startUpSeconds(),
        new Outcome.Earlier(runs - 1, earlierSeconds),
        view,
        timeline,
        null,
        null,
        null);
  }

  private int[] verifiedSet() {
    int[] set = FirstCover.purify(model, standings.cover());
    Arrays.sort(set);
    return verified(set);
  }

  private int[] verified(int[] set) {
    OptionalDouble radius = measure.radius(model.value(set));
    Question fixed =
        radius.isPresent() ? question.metric().within(question, radius.getAsDouble()) : question;
    int[] missed = question.isPartial() ? new int[0] : Domination.undominated(fixed, set);
    List<String> faults = new ArrayList<>(Domination.violations(question, set));
    IntStream.concat(Arrays.stream(missed), Arrays.stream(Domination.misplaced(question, set)))
        .limit(1)
        .forEach(vertex -> faults.add("at vertex " + question.graph().name(vertex)));
    if (question.budget() != null
        && Domination.covered(question, set).compareTo(measure.covered(model.value(set))) != 0) {
      faults.add("it does not cover what it was said to");
    }
    if (!faults.isEmpty()) {
      throw new SolveFailure(
          new IllegalStateException("the set fails its check " + faults.get(0)), null);
    }
    return set;
  }

  private SolveFailure failure(Throwable cause) {
    return new SolveFailure(
        cause, hasSet() ? outcome(verifiedSet(), 0, Ending.WORKERS_ENDED, List.of()) : null);
  }
}
