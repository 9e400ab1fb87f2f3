package domset.race.cluster;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import domset.generate.Generators;
import domset.race.Coordinator;
import domset.race.RaceSettings;
import domset.race.proof.CubeBatch;
import domset.race.proof.RaceState;
import domset.race.proof.Standings;
import domset.race.protocol.Protocol;
import domset.race.protocol.RunningSearch;
import domset.race.protocol.SearchRunner;
import domset.race.protocol.SearchSpec;
import domset.search.Algorithm;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Shared;
import domset.search.bds.Bds;
import domset.search.dp.Dp;
import domset.search.ls.Ls;
import domset.search.msc.Msc;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.util.MemoryBudget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The real coordinator, codec and helper logic on one thread, over a network that loses and
 * repeats.
 */
@Timeout(120)
class LossyNetworkTest {
  private static final List<Algorithm> ALGORITHMS =
      List.of(new Bds(), new Msc(false, 0), new Dp(1 << 24), new Ls());

  /** Runs each granted slice later, when the queue gets to it. */
  private static final class QueuedRunner implements SearchRunner {
    final Map<Integer, RunningSearch> searches = new HashMap<>();
    final Queue<Runnable> events;
    Consumer<Protocol.Report> reports = report -> {};

    QueuedRunner(Queue<Runnable> events) {
      this.events = events;
    }

    @Override
    public void start(SearchSpec spec) {

      searches.put(
          spec.id(), new RunningSearch(spec, report -> reports.accept(report), () -> false));
    }

    @Override
    public void tell(int id, Protocol.Order order) {
      RunningSearch search = searches.get(id);
      // No time at all, so that the tests do not depend on a clock.
      events.add(
          () ->
              search.obey(
                  order instanceof Protocol.Grant grant
                      ? new Protocol.Grant(
                          grant.ticket(), 0, grant.threads(), grant.wantedCubes(), grant.batch())
                      : order));
    }

    @Override
    public void stop(int id) {
      searches.remove(id).close();
    }
  }

  private final Queue<Runnable> events = new ArrayDeque<>();

  private Channel line(SplittableRandom random, double loss, Consumer<Message> receiver) {
    Channel far = new Channel("", frame -> {});
    FrameSerializer serializer = new FrameSerializer();
    return new Channel(
        "near",
        frame -> {
          byte[] bytes = serializer.toBinary(frame);
          for (int copies = random.nextDouble() < loss ? 0 : random.nextDouble() < loss ? 2 : 1;
              copies > 0;
              copies--) {
            events.add(
                () -> {
                  try {
                    Optional.ofNullable(far.receive((Frame) serializer.fromBinary(bytes, "frame")))
                        .ifPresent(receiver);
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                });
          }
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.3})
  void lossCostsTimeButNeverSoundnessOrTheEnd(double loss) {
    int helped = 0;
    for (int seed = 0; seed < 40; seed++) {
      events.clear();
      boolean eliminating = seed % 5 == 4;
      SetCover problem =
          SetCover.dominating(
              eliminating ? Generators.grid(5, 5 + seed % 3) : Instances.gnp(55, 0.2, seed));
      Kernel kernel = Presolve.untouched(Model.of(problem), new int[0]);
      List<Algorithm> algorithms =
          eliminating
              ? ALGORITHMS.subList(2, 3)
              : seed % 2 == 0 ? ALGORITHMS : ALGORITHMS.subList(seed % 4 / 2, seed % 4 / 2 + 1);
      Standings standings =
          new Standings(
              algorithms.stream().map(Algorithm::name).toList(),
              Bounds.of(Model.of(problem), 0, kernel.components().get(0).cover()),
              () -> 0);
      standings.open(kernel);
      QueuedRunner local = new QueuedRunner(events);
      Coordinator coordinator =
          new Coordinator(
              kernel,
              RaceState.FRESH,
              new RaceSettings(
                  algorithms, 1, seed, Duration.ofMillis(5), Duration.ofMillis(300), Duration.ZERO),
              standings,
              local,
              new MemoryBudget(1L << 40),
              () -> 0);
      local.reports = report -> events.add(() -> coordinator.receive(report));

      SplittableRandom random = new SplittableRandom(seed);
      QueuedRunner remote = new QueuedRunner(events);
      HelperSession session =
          new HelperSession(
              ALGORITHMS,
              remote,
              line(
                      random,
                      loss,
                      message -> RemoteRunner.reports(message, 1).forEach(coordinator::receive))
                  ::send);
      remote.reports = session::report;
      Channel toHelper = line(random, loss, session::receive);
      do {
        coordinator.receive(
            random.nextInt(30) == 0 ? new Protocol.Left("helper") : new Protocol.Tick());
        if (standings.view().machines().stream().skip(1).allMatch(Standings.Tally::dropped)) {
          coordinator.receive(
              new Protocol.Joined(
                  "helper",
                  3,
                  1L << 40,
                  Duration.ofMillis(5),
                  new RemoteRunner(1, toHelper::send)));
        }
        // Four rounds: a grant travels, its slice runs, and the answer travels back.
        for (int round = 0; round < 4; round++) {
          for (int waiting = events.size(); waiting > 0 && !coordinator.over(); waiting--) {
            events.remove().run();
          }
        }
      } while (!coordinator.over());
      coordinator.close();
      session.close();
      Standings.View view = standings.view();
      assertThat(List.of(view.latest().lower(), (long) standings.cover().length))
          .as("seed %d", seed)
          .containsOnly((long) BruteForce.optimum(problem));
      helped += view.machines().size() - 1;
    }
    assertThat(helped).isGreaterThan(30);
  }

  @Test
  void aComponentLargerThanAFrameTravelsInChunksAndOneLostChunkDropsItWhole() {
    SetCover problem = SetCover.dominating(Generators.grid(300, 300));
    List<Frame> frames = new ArrayList<>();
    Channel channel = new Channel("near", frames::add);
    int[] cover = Greedy.cover(problem);
    channel.send(
        new Message.Turn(
            1,
            2,
            new Message.Start("ls", 0, 0, 0, Model.of(problem)),
            3,
            cover,
            new Protocol.Grant(4, 5, 1, 0, null)));
    assertThat(frames)
        .hasSizeGreaterThan(10)
        .allMatch(frame -> frame.bytes().length <= Channel.CHUNK_BYTES);
    assertThat(frames.stream().filter(frame -> frame.index() != 3).map(channel::receive))
        .containsOnlyNulls();
    Message.Turn turn =
        (Message.Turn)
            frames.stream().map(channel::receive).filter(Objects::nonNull).findAny().orElseThrow();
    assertThat(turn.cover()).isEqualTo(cover);
    assertThat(requireNonNull(requireNonNull(turn.start()).model()).cover().elementSets())
        .isEqualTo(problem.elementSets());
  }

  @Test
  void onlyLoopbackGoesWithoutKeys() {
    Keys none = new Keys("", "", "");
    none.check(Endpoint.parse("localhost:1"));
    // An address reserved for documentation; it is only parsed.
    assertThatThrownBy(() -> none.check(Endpoint.parse("192.0.2.1:1")))
        .hasMessageContaining("requires mutual TLS");
    assertThatThrownBy(() -> Endpoint.parse("0.0.0.0:1")).hasMessageContaining("wildcard");
    assertThatThrownBy(
            () -> new Keys("pom.xml", "pom.xml", "secret").check(Endpoint.parse("localhost:1")))
        .hasMessageContaining("pom.xml")
        .hasMessageNotContaining("secret");
  }

  /** Search and component numbers start again with each race, whichever way its number moves. */
  @ParameterizedTest
  @ValueSource(longs = {4, 6})
  void aHelperNeverAnswersForOneRaceWithTheGraphOfAnother(long secondRace) {
    List<Protocol.Report> reports = new ArrayList<>();
    QueuedRunner runner = new QueuedRunner(events);
    HelperSession session =
        new HelperSession(
            ALGORITHMS,
            runner,
            message -> reports.addAll(RemoteRunner.reports(message, secondRace)));
    runner.reports = session::report;
    Protocol.Grant grant = new Protocol.Grant(1, 1, 1, 0, new CubeBatch(1, List.of(Cube.ROOT)));
    int[] all = {0, 1, 2};
    session.receive(
        new Message.Turn(
            5,
            0,
            new Message.Start("bds", 0, 0, 0, Model.of(SetCover.dominating(Instances.graph(3)))),
            0,
            all,
            grant));
    session.receive(
        new Message.Turn(
            secondRace,
            0,
            new Message.Start("bds", 0, 0, 0, Model.of(SetCover.dominating(Generators.grid(1, 3)))),
            0,
            all,
            grant));
    events.forEach(Runnable::run);
    assertThat(reports)
        .hasSize(2)
        .first()
        .isInstanceOfSatisfying(
            Protocol.Found.class, found -> assertThat(found.cover()).containsExactly(1));
  }

  @Test
  void aComponentThatAHelperHasForgottenIsSentAgain() {
    List<Protocol.Report> reports = new ArrayList<>();
    QueuedRunner remote = new QueuedRunner(events);
    HelperSession session =
        new HelperSession(
            ALGORITHMS, remote, message -> reports.addAll(RemoteRunner.reports(message, 1)));
    RemoteRunner runner = new RemoteRunner(1, session::receive);
    Model model = Model.of(SetCover.dominating(Generators.grid(1, 3)));
    List<Integer> started = new ArrayList<>();
    for (int id = 0; id < 3; id++) {
      runner.start(
          new SearchSpec(
              id, id, new Ls(), 0, model, Bounds.of(model, 0, new int[] {1}), 1, new Shared()));
      runner.tell(id, new Protocol.Grant(1, 1, 1, 0, null));
      started.add(remote.searches.size());
      if (!remote.searches.isEmpty()) {
        runner.tell(id, new Protocol.Grant(2, 1, 1, 0, null));
      }
      runner.stop(id);
      IntStream.range(0, 100).forEach(tick -> session.tick());
    }
    assertThat(started).containsExactly(1, 0, 1);
    assertThat(reports).containsExactly(new Protocol.Lost(1));
  }

  @Test
  void aComponentAndEachOfItsCoversTravelOnce() {
    List<Message> messages = new ArrayList<>();
    RemoteRunner runner = new RemoteRunner(1, messages::add);
    SetCover problem = SetCover.dominating(Generators.grid(1, 3));
    for (int id = 0; id < 8; id++) {
      runner.start(
          new SearchSpec(
              id,
              id,
              new Ls(),
              0,
              Model.of(problem),
              new Bounds(0, id == 0 ? new int[] {0, 2} : new int[] {1}, id == 0 ? 2 : 1),
              1,
              new Shared()));
      runner.tell(id, new Protocol.Grant(1, 1, 1, 0, null));
      runner.tell(id, new Protocol.Improved(new Bounds(0, new int[] {1}, 1)));
      runner.tell(id, new Protocol.Grant(2, 1, 1, 0, null));
      runner.stop(id);
    }
    List<Message.Turn> turns =
        messages.stream()
            .filter(Message.Turn.class::isInstance)
            .map(Message.Turn.class::cast)
            .toList();
    assertThat(turns)
        .filteredOn(turn -> turn.start() != null && turn.start().model() != null)
        .hasSize(1);
    assertThat(turns).filteredOn(turn -> turn.cover() != null).hasSize(2);
  }
}
