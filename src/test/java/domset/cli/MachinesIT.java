package domset.cli;

import static org.assertj.core.api.Assertions.assertThat;

import domset.Solver;
import domset.generate.Generators;
import domset.graph.Graph;
import domset.io.PaceWriter;
import domset.testing.Jar;
import domset.testing.KeyStores;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Separate JVMs on loopback. */
@Timeout(200)
class MachinesIT {
  private static final String[] KEYS = {
    "-Dportfolio.cluster.password=" + KeyStores.PASSWORD,
    "--key-store",
    "good.p12",
    "--trust-store",
    "good.p12"
  };

  @TempDir Path folder;
  private final List<Jar> started = new ArrayList<>();
  private String address = "";

  @BeforeEach
  void findAPort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "localhost:" + free.getLocalPort();
    }
  }

  @AfterEach
  void endProcesses() {
    started.forEach(jar -> jar.process.destroyForcibly());
  }

  private Jar start(String[] more, String... words) throws IOException {
    started.add(
        Jar.start(folder, Stream.concat(Stream.of(words), Stream.of(more)).toArray(String[]::new)));
    return started.get(started.size() - 1);
  }

  private Jar helper(String... more) throws IOException {
    return start(more, "join", address, "--threads", "1", "--verbose");
  }

  /** It waits for its graph on standard input, so the test decides when the race begins. */
  private Jar coordinator(String... more) throws IOException {
    return start(more, "--listen", address, "--threads", "1", "--json", "--verbose");
  }

  private static void feed(Jar coordinator, Graph graph) throws IOException {
    try (Writer in =
        new OutputStreamWriter(coordinator.process.getOutputStream(), StandardCharsets.UTF_8)) {
      PaceWriter.write(graph, "test", in);
    }
  }

  @Test
  void theAnswerIsTheSameWhenHelpersComeLateDieAndFreeze() throws Exception {
    Graph graph = Generators.pendant(350, 16_500, 1, 1);
    Jar early = helper().awaitLog("waiting for");
    Jar coordinator = coordinator();
    Jar doomed = helper();
    early.awaitLog("joined");
    doomed.awaitLog("joined");
    feed(coordinator, graph);
    doomed.awaitLog("bds starts").process.destroyForcibly();
    early.awaitLog("bds starts").signal("STOP");
    Jar late = helper();
    coordinator.awaitLog("has left");
    early.signal("CONT");
    Jar.Outcome outcome = coordinator.finish();
    try (Solver alone = new Solver()) {
      assertThat(List.of(outcome.field("size"), outcome.field("lower_bound")))
          .containsOnly(String.valueOf(alone.solve(graph).size()));
    }
    assertThat(Integer.parseInt(outcome.field("nodes"))).isBetween(2, 4);
    assertThat(early.finish().exit()).isZero();
    // If it came too late for the race, it is still waiting for one.
    late.process.destroy();
    assertThat(late.finish().exit()).isZero();
  }

  @Test
  void aHelperRacesOnStandIns() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder points = new StringBuilder("id,x,y\n");
    for (int i = 0; i < 700; i++) {
      points.append(i + "," + random.nextInt(1000) + "," + random.nextInt(1000) + "\n");
    }
    Jar helper = helper();
    Jar coordinator = coordinator("--centres", "12");
    helper.awaitLog("joined");
    coordinator.process.getOutputStream().write(points.toString().getBytes(StandardCharsets.UTF_8));
    Jar.Outcome outcome = coordinator.finish();
    assertThat(List.of(outcome.field("status"), outcome.field("nodes")))
        .containsExactly("optimal", "2");
    assertThat(outcome.err()).doesNotContain("dropped");
    assertThat(helper.finish().err()).contains("starts on component");
  }

  @Test
  void underTlsAPeerWithTheWrongCertificateGetsNothingAndHelpersOutliveNoCoordinator()
      throws Exception {
    KeyStores.make(folder.resolve("good.p12"));
    KeyStores.make(folder.resolve("bad.p12"));
    Jar coordinator = coordinator(KEYS);
    // It trusts the coordinator, so only the coordinator's own check keeps it out.
    Jar stranger = helper(KEYS[0], "--key-store", "bad.p12", "--trust-store", "good.p12");
    Jar friend = helper(KEYS).awaitLog("joined");
    // A component of several frames.
    feed(coordinator, Generators.gnm(20_000, 80_000, 1));
    friend.awaitLog("ls starts");
    Jar.Outcome refused = stranger.finish();
    assertThat(refused.err())
        .contains("refuses this machine's key")
        .doesNotContain("joined", "starts");
    assertThat(refused.exit()).isEqualTo(2);
    coordinator.awaitLog("does not vouch for its certificate, CN=race");
    coordinator.process.destroyForcibly();
    assertThat(
            coordinator
                .finish()
                .err()
                .lines()
                .filter(line -> line.contains("helps with"))
                .map(line -> line.replaceAll(".* (\\S+) helps.*", "$1"))
                .distinct())
        .hasSize(1);
    Jar.Outcome left = friend.finish();
    assertThat(left.err()).contains("the coordinator is gone");
    assertThat(left.exit()).isZero();
  }

  @Test
  void aHelperThatNeverJoinedSaysSoAndFails() throws Exception {
    Jar.Outcome outcome = helper("--time-limit", "2").finish();
    assertThat(outcome.err()).contains("never joined").doesNotContain("left the race");
    assertThat(outcome.exit()).isEqualTo(1);
  }

  @Test
  void aHelperWaitsForACoordinatorThatIsOnlyFrozen() throws Exception {
    Jar coordinator = coordinator();
    Jar helper = helper().awaitLog("joined");
    // The failure detector watches a member only after its first heartbeats.
    Thread.sleep(2_000);
    coordinator.signal("STOP");
    assertThat(helper.process.waitFor(12, TimeUnit.SECONDS)).isFalse();
    coordinator.signal("CONT");
    feed(coordinator, Generators.gnm(900, 9000, 1));
    helper.awaitLog("starts on component");
  }

  @Test
  void anotherVersionIsRefusedOnBothSides() throws Exception {
    Path other = Files.copy(Path.of("target/portfolio.jar"), folder.resolve("other.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(other)) {
      Path manifest = jar.getPath("META-INF/MANIFEST.MF");
      Files.writeString(
          manifest,
          Files.readString(manifest)
              .replaceAll("Implementation-Version: \\S+", "Implementation-Version: 0.1"));
    }
    Jar coordinator = coordinator();
    Jar.Outcome refused = helper(other.toString()).finish();
    assertThat(refused.err()).containsPattern("this is protocol \\d+ of release 0\\.1");
    assertThat(refused.exit()).isEqualTo(2);
    feed(coordinator.awaitLog("is refused"), Generators.grid(9, 9));
    assertThat(coordinator.finish().field("nodes")).isEqualTo("1");
  }

  @Test
  void withoutListenNoClusterClassLoads() throws Exception {
    Jar.Outcome outcome =
        Jar.run(
            folder,
            "-Xlog:class+load:file=classes.txt",
            "--json",
            "-Dportfolio.race.actors-after=0",
            "--time-limit=3",
            Path.of("instances/network.txt").toAbsolutePath().toString());
    assertThat(outcome.field("nodes")).isEqualTo("1");
    assertThat(Files.readString(folder.resolve("classes.txt")))
        .contains("domset.race.actor.Supervisor")
        .doesNotContain("akka.cluster", "akka.remote", "domset.race.cluster", "ServerSocket");
  }
}
