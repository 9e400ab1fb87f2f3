package domset.race.cluster;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.race.Crew;
import domset.race.Job;
import domset.race.Protocol;
import domset.search.Algorithm;
import domset.search.Bounds;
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
final class Shift {
  private static final Logger LOG = LoggerFactory.getLogger(Shift.class);
  // A pause or a stop may be lost, so idle lanes get both in time. A tick is half a second.
  private static final int TICKS_TO_PAUSE = 4;
  private static final int TICKS_TO_STOP = 1_200;

  private static final class Post {
    final int own;
    final int lane;
    final Job job;
    Bounds bounds;
    int @Nullable [] found;
    int proved;
    boolean running;
    int idleTicks;

    Post(int lane, Job job) {
      this.lane = lane;
      this.job = job;
      own = job.lane();
      bounds = job.bounds();
    }
  }

  private final List<Algorithm> algorithms;
  private final Crew crew;
  private final Consumer<Message> channel;
  private final Map<Integer, Post> byLane = new HashMap<>();

  /**
   * By numbers of this machine, never used twice, so that a late report cannot pass for a new
   * lane's.
   */
  private final Map<Integer, Post> byOwn = new HashMap<>();

  private long race;
  private int posts;

  Shift(List<Algorithm> algorithms, Crew crew, Consumer<Message> channel) {
    this.algorithms = algorithms;
    this.crew = crew;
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
        && byLane.containsKey(pause.lane())) {
      crew.tell(requireNonNull(byLane.get(pause.lane())).own, new Protocol.Pause());
    } else if (message instanceof Message.Stop stop
        && stop.race() == race
        && byLane.containsKey(stop.lane())) {
      end(requireNonNull(byLane.get(stop.lane())));
    }
  }

  private void take(Message.Turn turn) {
    Post post = byLane.containsKey(turn.lane()) ? byLane.get(turn.lane()) : open(turn);
    if (post == null) {
      return;
    }
    if (turn.cover() != null || turn.lower() > post.bounds.lower()) {
      post.bounds =
          new Bounds(turn.lower(), turn.cover() != null ? turn.cover() : post.bounds.cover());
      crew.tell(post.own, new Protocol.Improved(post.bounds));
    }
    post.running = true;
    post.idleTicks = 0;
    crew.tell(post.own, turn.grant());
  }

  private @Nullable Post open(Message.Turn turn) {
    Message.Start start = turn.start();
    SetCover problem =
        start == null
            ? null
            : start.problem() != null
                ? start.problem()
                : byLane.values().stream()
                    .filter(post -> post.job.component() == start.component())
                    .map(post -> post.job.problem())
                    .findAny()
                    .orElse(null);
    if (start == null || problem == null || turn.cover() == null) {
      channel.accept(new Message.Gone(race, turn.lane(), ""));
      return null;
    }
    Optional<Algorithm> algorithm =
        algorithms.stream().filter(known -> known.name().equals(start.algorithm())).findAny();
    if (algorithm.isEmpty()) {
      channel.accept(new Message.Gone(race, turn.lane(), "it is not among that machine's workers"));
      return null;
    }
    Post post =
        new Post(
            turn.lane(),
            new Job(
                posts++,
                start.index(),
                algorithm.orElseThrow(),
                start.component(),
                problem,
                new Bounds(turn.lower(), turn.cover()),
                start.seed()));
    LOG.debug("{} starts on component {}", start.algorithm(), start.component());
    byLane.put(post.lane, post);
    byOwn.put(post.own, post);
    crew.start(post.job);
    return post;
  }

  void report(Protocol.Report report) {
    if (report instanceof Protocol.Found found) {
      update(
          found.lane(),
          post ->
              post.found =
                  post.found == null || found.cover().length < post.found.length
                      ? found.cover()
                      : post.found);
    } else if (report instanceof Protocol.Proved proved) {
      update(proved.lane(), post -> post.proved = Math.max(post.proved, proved.bound()));
    } else if (report instanceof Protocol.SliceEnded ended && byOwn.containsKey(ended.lane())) {
      Post post = requireNonNull(byOwn.get(ended.lane()));
      post.running = false;
      answer(
          post,
          new Protocol.SliceEnded(
              post.lane, ended.ticket(), ended.nanos(), ended.outlook(), ended.explored()));
    } else if (report instanceof Protocol.Failed failed && byOwn.containsKey(failed.lane())) {
      Post post = requireNonNull(byOwn.get(failed.lane()));
      answer(post, null);
      channel.accept(new Message.Gone(race, post.lane, failed.cause().toString()));
      end(post);
    }
  }

  private void update(int own, Consumer<Post> change) {
    Post post = byOwn.get(own);
    if (post != null) {
      change.accept(post);
      // A native solve reports when it is paused, and then no slice's end will follow.
      if (!post.running) {
        answer(post, null);
      }
    }
  }

  /** Repeats a cover until the coordinator's bounds show that it has arrived. */
  private void answer(Post post, Protocol.@Nullable SliceEnded ended) {
    channel.accept(
        new Message.Answer(
            race,
            post.lane,
            post.found != null && post.found.length < post.bounds.upper() ? post.found : null,
            post.proved,
            ended));
  }

  void tick() {
    for (Post post : List.copyOf(byOwn.values())) {
      post.idleTicks += post.running ? 0 : 1;
      if (post.idleTicks == TICKS_TO_PAUSE) {
        crew.tell(post.own, new Protocol.Pause());
      } else if (post.idleTicks >= TICKS_TO_STOP) {
        end(post);
      }
    }
  }

  private void end(Post post) {
    byLane.remove(post.lane);
    byOwn.remove(post.own);
    crew.stop(post.own);
  }

  void close() {
    List.copyOf(byOwn.values()).forEach(this::end);
  }
}
