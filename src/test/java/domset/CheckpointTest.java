package domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.cli.result.Score;
import domset.cover.SetCover;
import domset.generate.Generators;
import domset.graph.Graph;
import domset.race.proof.CubeBatch;
import domset.race.proof.Proof;
import domset.race.proof.RaceState;
import domset.search.Cube;
import domset.search.TreeSearch;
import domset.search.bds.Bds;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import domset.util.Packer;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
  private static final Solver SOLVER = new Solver();
  private static final Problem SAMPLE = Problem.of(Generators.gnm(130, 900, 1));

  @TempDir Path folder;

  @AfterAll
  static void close() {
    SOLVER.close();
  }

  private static Options saving(Path file) {
    return Options.defaults()
        .withCheckpoint(file, Duration.ofMillis(3))
        .withSetting("race.slice", "1ms");
  }

  private static Result briefly(Problem problem, Options options) {
    return SOLVER.solve(problem, options.withTimeLimit(Duration.ofMillis(40)));
  }

  /**
   * Each run ends at a random time, and the next goes on from a copy taken at a random moment of
   * it.
   */
  @ParameterizedTest
  @ValueSource(strings = {"bds", "msc", "dp", "bds,ls,dp,regions"})
  void aRaceThatIsStoppedAnywhereEndsAtTheOptimum(String workers) throws IOException {
    int resumed = 0;
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph graph =
          workers.equals("dp")
              ? Generators.grid(11, 11 + seed % 3)
              : Instances.gnp(workers.equals("msc") ? 55 : 110, 0.14, seed);
      Problem problem =
          seed % 3 > 0
              ? Problem.of(graph)
              : Problem.of(graph).withCosts(random.longs(graph.vertexCount(), 20, 30).toArray());
      problem = seed % 4 == 1 && workers.startsWith("bds") ? problem.withConnected() : problem;
      BigDecimal optimum =
          SOLVER.solve(problem, Options.defaults().withWorkers("bds", "dp", "ls")).cost();
      Path file = folder.resolve(seed + ".ck");
      Result result = null;
      for (int run = 0; result == null || !result.isOptimal(); run++) {
        byte[][] midway = {null};
        Options options =
            saving(file)
                .withWorkers(workers)
                .withThreads(random.nextInt(1, 4))
                .withSeed(run)
                .withSetting("presolve", String.valueOf(random.nextBoolean()))
                .withTimeLimit(Duration.ofMillis(1 + random.nextInt(10 + 3 * run * run)));
        CompletableFuture<Void> copy =
            CompletableFuture.runAsync(
                () -> midway[0] = bytesIfAny(file),
                CompletableFuture.delayedExecutor(random.nextInt(15), TimeUnit.MILLISECONDS));
        result = SOLVER.solve(problem, options);
        copy.join();
        assertThat(optimum).as("seed %d", seed).isBetween(result.costBound(), result.cost());
        resumed += result.earlierRuns() > 0 && result.foundBy().equals("checkpoint") ? 1 : 0;
        if (midway[0] != null && random.nextBoolean()) {
          Files.write(file, midway[0]);
        }
      }
    }
    assertThat(resumed).isPositive();
  }

  private static byte[] bytesIfAny(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      return null;
    }
  }

  @Test
  void savedCubesHoldTheOptimumOfBruteForce() {
    for (int seed = 0; seed < 300; seed++) {
      SetCover problem = Instances.randomCover(seed, 24);
      Rig rig = new Rig(problem);
      Proof proof = new Proof(problem.setCount() - 1, List.of(Cube.ROOT));
      for (int turn = seed; !proof.refuted(); turn++) {
        CubeBatch batch = proof.lend(3);
        if (turn % 3 > 0) {
          proof.settle(
              batch,
              batch.explore((TreeSearch) rig.start(new Bds(), seed), Rig.polls(turn % 2)),
              1);
        }
        Packer out = new Packer();
        new RaceState(
                List.of(
                    new RaceState.Part(
                        0,
                        new int[0],
                        Map.of(),
                        List.of(new RaceState.Work("bds", 1, 1, List.of(proof.save()))))))
            .pack(out);
        proof =
            Proof.of(
                RaceState.unpack(new Packer(ByteBuffer.wrap(out.bytes())), 2)
                    .parts()
                    .get(0)
                    .works()
                    .get(0)
                    .proofs()
                    .get(0));
      }
      assertThat(List.of(proof.limit() + 1, rig.bounds().upper()))
          .as("seed %d", seed)
          .containsOnly((long) BruteForce.optimum(problem));
    }
  }

  @Test
  void aCutOrCorruptFileIsRefusedAndLeftAlone() throws IOException {
    Path file = folder.resolve("race");
    briefly(SAMPLE, saving(file));
    byte[] whole = Files.readAllBytes(file);
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 200; round++) {
      byte[] broken =
          Arrays.copyOf(
              whole,
              round % 2 == 0
                  ? whole.length
                  : round < 60 ? round / 2 : random.nextInt(whole.length));
      if (round % 2 == 0) {
        broken[round < 60 ? round / 2 : random.nextInt(whole.length)] ^=
            (byte) (1 << random.nextInt(8));
      }
      Files.write(file, broken);
      assertThatThrownBy(() -> briefly(SAMPLE, saving(file)))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("damaged");
      assertThat(file).hasBinaryContent(broken);
    }
  }

  @Test
  void anotherGraphQuestionOrRunIsRefused() {
    Options options = saving(folder.resolve("race"));
    briefly(SAMPLE, options);
    assertThatThrownBy(() -> briefly(Problem.of(Generators.gnm(130, 900, 2)), options))
        .hasMessageContaining("another graph");
    for (Problem other :
        List.of(
            SAMPLE.withVariant(Variant.TOTAL),
            SAMPLE.withExcluded(3),
            SAMPLE.withKTuple(2),
            SAMPLE.withBudget(3))) {
      assertThatThrownBy(() -> briefly(other, options)).hasMessageContaining("another question");
    }
    Cancellation cancellation = new Cancellation();
    SOLVER.solve(
        SAMPLE,
        options,
        progress -> {
          assertThatThrownBy(() -> briefly(SAMPLE, options)).hasMessageContaining("another run");
          cancellation.cancel();
        },
        cancellation);
  }

  @Test
  void aFailureToSaveCostsNeitherTheLastCheckpointNorTheRun() throws IOException {
    Path file = folder.resolve("race");
    briefly(SAMPLE, saving(file));
    byte[] last = Files.readAllBytes(file);
    Files.createDirectories(folder.resolve("race.tmp/in the way"));
    assertThat(briefly(SAMPLE, saving(file)).earlierRuns()).isOne();
    assertThat(file).hasBinaryContent(last);
  }

  /**
   * Each folder of a release holds a checkpoint of the sample, which that release stopped midway.
   */
  @Test
  void storedCheckpointsGoOn() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/releases"))) {
      List<Path> stored = files.filter(file -> file.toString().endsWith(".checkpoint")).toList();
      assertThat(stored).isNotEmpty();
      for (Path file : stored) {
        Problem problem = Problem.of(GraphFiles.read(file.resolveSibling("checkpoint.gr")));
        for (String word : file.getFileName().toString().split("[-.]", -1)) {
          problem = asking(problem, word);
        }
        Result result =
            SOLVER.solve(
                problem,
                saving(
                    Files.copy(file, folder.resolve("copy"), StandardCopyOption.REPLACE_EXISTING)));
        assertThat(result.earlierRuns()).isOne();
        assertThat(result.isOptimal()).as("%s", file).isTrue();
        Result fresh = SOLVER.solve(problem, Options.defaults());
        assertThat(Score.of(result.last())).as("%s", file).isEqualTo(Score.of(fresh.last()));
      }
    }
  }

  /** A stored checkpoint's name says what it was asked. */
  private static Problem asking(Problem problem, String word) {
    return switch (word) {
      case "total" -> problem.withVariant(Variant.TOTAL);
      case "wide" -> problem.withDistance(10);
      case "share" -> problem.withShare(new BigDecimal("0.9"));
      case "centres" -> problem.withCentres(7);
      case "connected" -> problem.withConnected();
      case "independent" -> problem.withIndependent();
      case "2tuple" -> problem.withKTuple(2);
      case "2dominating", "3dominating" -> problem.withKDominating(word.charAt(0) - '0');
      case "budget9", "budget200" ->
          problem.withBudget(Long.parseLong(word.substring("budget".length())));
      case "costs" ->
          problem.withCosts(
              LongStream.rangeClosed(1, problem.graph().vertexCount())
                  .map(v -> v % 7 + 20)
                  .toArray());
      default -> problem;
    };
  }

  @Test
  void aStartIsKeptOrRepaired() {
    Options once = Options.defaults().withWorkers("dbs").withSetting("dbs.patience", "1");
    for (int seed = 0; seed < 20; seed++) {
      Problem problem = Problem.of(Generators.geometric(300, 1500, seed));
      int[] best =
          SOLVER.solve(problem, Options.defaults().withWorkers("bds", "dp", "ls")).vertices();
      assertThat(SOLVER.solve(problem.withStart(best), once).size()).isEqualTo(best.length);
      Problem changed =
          problem
              .withExcluded(
                  Arrays.stream(best)
                      .filter(v -> problem.graph().degree(v) > 0)
                      .findFirst()
                      .orElseThrow())
              .withStart(best);
      assertThat(SOLVER.solve(changed, once).size()).isLessThanOrEqualTo(best.length + 4);
    }
  }

  @Test
  void aProofThatThereIsNoSetIsResumed() {
    for (int length = 4; length < 12; length += 2) {
      Problem none = Problem.of(Generators.grid(1, length)).withIndependent().withKDominating(2);
      Options options = saving(folder.resolve(length + ".ck"));
      for (int run = 0; run < 2; run++) {
        assertThatThrownBy(() -> SOLVER.solve(none, options))
            .isInstanceOf(NoSolutionException.class);
      }
    }
  }
}
