package domset.race.cluster;

import static java.util.Objects.requireNonNull;

import domset.cover.Model;
import domset.race.protocol.Protocol;
import domset.race.protocol.SearchRunner;
import domset.race.protocol.SearchSpec;
import domset.search.Algorithm;
import domset.search.Bounds;
import domset.search.Shared;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A helper's side of the race, in plain Java: it turns messages into orders, and reports into
 * answers.
 */
final class HelperSession {
  private static final Logger LOG = LoggerFactory.getLogger(HelperSession.class);
  // A pause or a stop may be lost, so idle searches get both in time. A tick is half a second.
  private static final int TICKS_TO_PAUSE = 4;
  private static final int TICKS_TO_STOP = 1_200;

  // Stand-ins come and go. A component that is needed after all is sent again.
  private static final int TICKS_TO_FORGET = 20;

  /** A component, kept while it is in use so that it travels once. */
  private static final class Part {
    final Model model;
    Shared shared = new Shared();
    int[] cover;
    int searches;
    int idleTicks;

    Part(Model model, int[] cover) {
      this.model = model;
      this.cover = cover;
    }
  }

  private static final class Hosted {
    final int own;
    final int id;
    final SearchSpec spec;
    Bounds bounds;
    int @Nullable [] found;
    long proved;
    boolean running;
    int idleTicks;

    Hosted(int id, SearchSpec spec) {
      this.id = id;
      this.spec = spec;
      own = spec.id();
      bounds = spec.bounds();
    }
  }

  private final List<Algorithm> algorithms;
  private final SearchRunner runner;
  private final Consumer<Message> channel;
  private final Map<Integer, Hosted> byId = new HashMap<>();

  /**
   * By numbers of this machine, never used twice, so that a late report cannot pass for a new
   * search's.
   */
  private final Map<Integer, Hosted> byOwn = new HashMap<>();

  private final Map<Integer, Part> parts = new HashMap<>();
  private long race;
  private int started;

  HelperSession(List<Algorithm> algorithms, SearchRunner runner, Consumer<Message> channel) {
    this.algorithms = algorithms;
    this.runner = runner;
    this.channel = channel;
  }

  void receive(Message message) {
    if (message instanceof Message.Turn turn) {
      if (turn.race() != race) {
        close();
        race = turn.race();
      }
      take(turn);
    } else if (message instanceof Message.Pause pause
        && pause.race() == race
        && byId.containsKey(pause.id())) {
      runner.tell(requireNonNull(byId.get(pause.id())).own, new Protocol.Pause());
    } else if (message instanceof Message.Stop stop
        && stop.race() == race
        && byId.containsKey(stop.id())) {
      end(requireNonNull(byId.get(stop.id())));
    }
  }

  private void take(Message.Turn turn) {
    Hosted hosted = byId.containsKey(turn.id()) ? byId.get(turn.id()) : open(turn);
    if (hosted == null) {
      return;
    }
    Part part = requireNonNull(parts.get(hosted.spec.component()));
    part.cover =
        turn.cover() != null
                && part.model.valueOrAbove(turn.cover()) < part.model.valueOrAbove(part.cover)
            ? turn.cover()
            : part.cover;
    if (part.model.valueOrAbove(part.cover) < hosted.bounds.upper()
        || turn.lower() > hosted.bounds.lower()) {
      hosted.bounds = Bounds.of(part.model, turn.lower(), part.cover);
      runner.tell(hosted.own, new Protocol.Improved(hosted.bounds));
    }
    hosted.running = true;
    hosted.idleTicks = 0;
    runner.tell(hosted.own, turn.grant());
  }

  private @Nullable Hosted open(Message.Turn turn) {
    Message.Start start = turn.start();
    if (start != null && start.model() != null && turn.cover() != null) {
      parts.putIfAbsent(start.component(), new Part(start.model(), turn.cover()));
    }
    Part part = start == null ? null : parts.get(start.component());
    if (start == null || part == null) {
      channel.accept(new Message.Gone(race, turn.id(), ""));
      return null;
    }
    Optional<Algorithm> algorithm =
        algorithms.stream().filter(known -> known.name().equals(start.algorithm())).findAny();
    if (algorithm.isEmpty()) {
      channel.accept(new Message.Gone(race, turn.id(), "it is not among that machine's workers"));
      return null;
    }
    Hosted hosted =
        new Hosted(
            turn.id(),
            new SearchSpec(
                started++,
                start.index(),
                algorithm.orElseThrow(),
                start.component(),
                part.model,
                Bounds.of(part.model, turn.lower(), part.cover),
                start.seed(),
                part.shared));
    part.searches++;
    LOG.debug("{} starts on component {}", start.algorithm(), start.component());
    byId.put(hosted.id, hosted);
    byOwn.put(hosted.own, hosted);
    runner.start(hosted.spec);
    return hosted;
  }

  void report(Protocol.Report report) {
    if (report instanceof Protocol.Found found) {
      update(
          found.id(),
          hosted ->
              hosted.found =
                  hosted.found == null
                          || hosted.spec.model().value(found.cover())
                              < hosted.spec.model().value(hosted.found)
                      ? found.cover()
                      : hosted.found);
    } else if (report instanceof Protocol.Proved proved) {
      update(proved.id(), hosted -> hosted.proved = Math.max(hosted.proved, proved.bound()));
    } else if (report instanceof Protocol.SliceEnded ended && byOwn.containsKey(ended.id())) {
      Hosted hosted = requireNonNull(byOwn.get(ended.id()));
      hosted.running = false;
      answer(
          hosted,
          new Protocol.SliceEnded(
              hosted.id, ended.ticket(), ended.nanos(), ended.outlook(), ended.explored()));
    } else if (report instanceof Protocol.Failed failed && byOwn.containsKey(failed.id())) {
      Hosted hosted = requireNonNull(byOwn.get(failed.id()));
      answer(hosted, null);
      channel.accept(new Message.Gone(race, hosted.id, failed.cause().toString()));
      end(hosted);
    }
  }

  private void update(int own, Consumer<Hosted> change) {
    Hosted hosted = byOwn.get(own);
    if (hosted != null) {
      change.accept(hosted);
      // A native solve reports when it is paused, and then no slice's end will follow.
      if (!hosted.running) {
        answer(hosted, null);
      }
    }
  }

  /** Repeats a cover until the coordinator's bounds show that it has arrived. */
  private void answer(Hosted hosted, Protocol.@Nullable SliceEnded ended) {
    channel.accept(
        new Message.Answer(
            race,
            hosted.id,
            hosted.found != null && hosted.spec.model().value(hosted.found) < hosted.bounds.upper()
                ? hosted.found
                : null,
            hosted.proved,
            ended));
  }

  void tick() {
    parts.values().forEach(part -> part.idleTicks = part.searches > 0 ? 0 : part.idleTicks + 1);
    parts.values().removeIf(part -> part.idleTicks > TICKS_TO_FORGET);
    for (Hosted hosted : List.copyOf(byOwn.values())) {
      hosted.idleTicks += hosted.running ? 0 : 1;
      if (hosted.idleTicks == TICKS_TO_PAUSE) {
        runner.tell(hosted.own, new Protocol.Pause());
      } else if (hosted.idleTicks >= TICKS_TO_STOP) {
        end(hosted);
      }
    }
  }

  private void end(Hosted hosted) {
    byId.remove(hosted.id);
    byOwn.remove(hosted.own);
    runner.stop(hosted.own);
    Part part = requireNonNull(parts.get(hosted.spec.component()));
    part.shared = --part.searches == 0 ? new Shared() : part.shared;
  }

  void close() {
    List.copyOf(byOwn.values()).forEach(this::end);
    parts.clear();
  }
}
