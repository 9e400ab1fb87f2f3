package domset.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.cover.Model;
import domset.cover.ModelBuilder;
import domset.cover.SetCover;
import domset.graph.Amounts;
import domset.graph.Domination;
import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.graph.Question;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Models;
import domset.testing.Vipr;
import domset.util.Cores;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** From poor sets and with no race, against brute force and the tests' own checker. */
class CertifierTest {
  private static final int CASES = Integer.getInteger("models", 120);
  private static final long ROOMY = 1L << 30;

  @TempDir Path folder;

  private static Question question(int seed) {
    Graph graph =
        seed % 3 == 0 ? Instances.symmetricGraph(seed, 36) : Instances.randomGraph(seed, 36);
    return withCosts(Question.plain(graph).withKind(false, seed % 7 == 0), seed);
  }

  private static Question withCosts(Question question, int seed) {
    SetCover priced = Instances.withRandomCosts(SetCover.dominating(question.graph()), seed);
    BigDecimal[] costs =
        IntStream.range(0, priced.setCount())
            .mapToObj(v -> BigDecimal.valueOf(priced.cost(v), seed % 3))
            .toArray(BigDecimal[]::new);
    return seed % 2 == 0 ? question : question.withCosts(Amounts.of(costs, "cost"));
  }

  /** Rings of four in a row: the relaxation falls short on each, and one vertex parts them. */
  private static Graph necklace(int rings, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < 4 * rings; v++) {
      edges.add(v, v / 4 * 4 + (v + 1) % 4);
      if (v % 4 == 0 && v > 0) {
        edges.add(v, v - 1 - random.nextInt(3));
      }
    }
    return edges.build(4 * rings);
  }

  /** Checks the file, and that it says what is returned. */
  private Certificate certify(
      Question question, Model model, long bytes, int cores, DoubleSupplier secondsLeft)
      throws IOException {
    Path file = folder.resolve(cores == 1 ? "proof.vipr" : "proof.vipr.gz");
    int[] poor =
        IntStream.range(0, question.graph().vertexCount()).filter(question::allows).toArray();
    Certificate written =
        new Certifier(question, file, bytes)
            .write(model, poor, true, new Cores(cores), secondsLeft);
    Vipr checked = Vipr.check(file);
    Amounts costs = question.costs();
    assertThat(checked.lower())
        .isEqualByComparingTo(
            costs == null ? BigDecimal.valueOf(written.bound()) : costs.value(written.bound()));
    assertThat(checked.upper()).isEqualByComparingTo(Domination.cost(question, written.set()));
    assertThat(folder).isDirectoryNotContaining("glob:**/.*");
    return written;
  }

  private Certificate certify(Question question, long bytes, int cores, DoubleSupplier secondsLeft)
      throws IOException {
    return certify(question, ModelBuilder.of(question), bytes, cores, secondsLeft);
  }

  @Test
  void itFindsAndProvesTheOptimum() throws IOException {
    for (int seed = 0; seed < CASES; seed++) {
      Question question = question(seed);
      SetCover cover = ModelBuilder.of(question).cover();
      Certificate written = certify(question, ROOMY, 1 + seed % 3, () -> Double.POSITIVE_INFINITY);
      assertThat(List.of(written.bound(), cover.cost(written.set())))
          .as("seed %d", seed)
          .containsOnly(BruteForce.leastCost(cover));
    }
  }

  @Test
  void wheneverTheTimeEndsTheCertificateIsTrue() throws IOException {
    int partial = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Question question = question(seed);
      question = seed % 4 == 1 ? question.withOutside(2) : question;
      AtomicInteger looks = new AtomicInteger(new SplittableRandom(seed).nextInt(4 << seed % 10));
      Certificate written = certify(question, ROOMY, 1 + seed % 2, looks::getAndDecrement);
      partial +=
          written.bound() > 0 && written.bound() < ModelBuilder.of(question).value(written.set())
              ? 1
              : 0;
    }
    assertThat(partial).isGreaterThan(CASES / 10);
  }

  /** With free vertices, a tree may have closed leaves and still prove nothing. */
  @Test
  void aSmallOneIsTrueAfterEveryLookAtTheClock() throws IOException {
    for (int seed = 0; seed < CASES / 10; seed++) {
      int dear = seed % 8;
      BigDecimal[] costs =
          IntStream.range(0, 8)
              .mapToObj(v -> v == dear ? BigDecimal.ONE : BigDecimal.ZERO)
              .toArray(BigDecimal[]::new);
      Question question =
          Question.plain(Instances.gnp(8, 0.5, seed))
              .withCosts(Amounts.of(costs, "cost"))
              .withOutside(2 + seed % 2);
      for (int looks = 0; looks < 30; looks++) {
        assertThat(certify(question, ROOMY, 1, new AtomicInteger(looks)::getAndDecrement).bound())
            .isLessThanOrEqualTo(Models.optimum(ModelBuilder.of(question)));
      }
    }
  }

  @Test
  void itKeepsToItsSizeAndProvesMoreWithMore() throws IOException {
    Question question = Question.plain(Instances.gnp(70, 0.12, 1));
    List<Long> bounds = new ArrayList<>();
    for (long bytes = 20_000; bytes < 1_000_000; bytes *= 2) {
      bounds.add(certify(question, bytes, 1, () -> Double.POSITIVE_INFINITY).bound());
      assertThat(Files.size(folder.resolve("proof.vipr"))).isLessThanOrEqualTo(bytes);
    }
    assertThat(bounds).isSorted();
    assertThat(Set.copyOf(bounds)).hasSizeGreaterThan(1);
  }

  @Test
  void theComponentCacheFindsTheOptimum() throws IOException {
    for (int seed = 0; seed < CASES; seed++) {
      Question question = withCosts(Question.plain(Instances.randomGraph(seed, 24)), seed);
      Statement statement = new Statement(question, null, ROOMY, () -> false);
      try (Derivations lines =
          new Derivations(folder.resolve("lines"), false, statement.lines(), ROOMY)) {
        int[] chosen =
            Part.of(new Reduction(statement), lines)
                .flatMapToInt(
                    part ->
                        ComponentCache.solve(part, () -> false).solution().map(c -> part.names[c]))
                .toArray();
        SetCover cover = ModelBuilder.of(question).cover();
        assertThat(cover.isCover(chosen)).isTrue();
        assertThat(cover.cost(chosen)).as("seed %d", seed).isEqualTo(BruteForce.leastCost(cover));
      }
    }
  }

  @Test
  @Timeout(60)
  void lemmasProveWhatNoTreeCould() throws IOException {
    for (int seed = 0; seed < 3; seed++) {
      Question question = withCosts(Question.plain(necklace(60, seed)), seed);
      Certificate written = certify(question, ROOMY, 1, () -> Double.POSITIVE_INFINITY);
      assertThat(written.bound()).isEqualTo(ModelBuilder.of(question).value(written.set()));
    }
  }

  @Test
  void costsNearTheLimitDoNotOverflow() throws IOException {
    for (int seed = 0; seed < CASES / 3; seed++) {
      Graph graph = Instances.symmetricGraph(seed, 16);
      BigDecimal[] costs =
          new SplittableRandom(seed)
              .longs(graph.vertexCount(), 1L << 55, 1L << 56)
              .mapToObj(BigDecimal::valueOf)
              .toArray(BigDecimal[]::new);
      Question question =
          Question.plain(graph).withCosts(Amounts.of(costs, "cost")).withOutside(1 + seed % 2);
      assertThat(certify(question, ROOMY, 1, () -> Double.POSITIVE_INFINITY).bound())
          .isEqualTo(Models.optimum(ModelBuilder.of(question)));
    }
  }

  @Test
  void aDamagedCertificateFails() throws IOException {
    certify(Question.plain(Instances.gnp(30, 0.2, 3)), ROOMY, 1, () -> Double.POSITIVE_INFINITY);
    String text = Files.readString(folder.resolve("proof.vipr"));
    List<List<String>> damages =
        List.of(
            List.of("RTP range ", "RTP range 9", "the bound is not reached"),
            List.of("(?m)^set \\d+ .*", "set 1 0 1", "no solution"),
            List.of("(RTP range \\d+) ", "$1 9", "another cost"),
            List.of("(dominate_\\S+) G 1", "$1 G -9", "does not follow"),
            List.of("(?m)( lin \\d+ \\d+) -", "$1 ", "the wrong sign"),
            List.of("(?m)(G 1 0 \\{ lin .*) } -1", "$11 } -1", "does not follow"),
            List.of("(?m)^d L 0 ", "d L -1 ", "leave a gap"),
            List.of("(?m)^(d G \\d+ OBJ \\{) .* }", "$1 asm }", "an assumption is left"),
            List.of("(?m)^d G \\d+ OBJ.*", "", "ends early"));
    for (List<String> damage : damages) {
      assertThatThrownBy(() -> Vipr.check(text.replaceAll(damage.get(0), damage.get(1))))
          .as(damage.get(0))
          .hasMessageContaining(damage.get(2));
    }
  }
}
