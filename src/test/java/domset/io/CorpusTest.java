package domset.io;

import static org.assertj.core.api.Assertions.assertThat;

import domset.graph.Reach;
import domset.io.input.ReadOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A file that a release read right is read right for ever. */
class CorpusTest {
  @Test
  void noRightReadingChanges() throws IOException {
    BitSet right = new BitSet();
    try (Stream<Path> releases = Files.list(Path.of("src/test/resources/releases"))) {
      for (Path release : releases.toList()) {
        right.or(readRightBy(release));
      }
    }
    assertThat(right.cardinality()).isPositive();
    for (int seed : right.stream().toArray()) {
      Corpus.Case sample = Corpus.of(seed);
      assertThat(facts(sample))
          .as("%s%n%s", sample.asked(), sample.text())
          .isEqualTo(sample.facts());
    }
  }

  private static BitSet readRightBy(Path release) throws IOException {
    List<String> record = Files.readAllLines(release.resolve("readings.txt"));
    assertThat(Corpus.checksum())
        .as("the corpus is the one that %s recorded", release)
        .isEqualTo(record.get(0));
    String right = String.join("", record.subList(1, record.size()));
    assertThat(right).as("%s", release).hasSize(Corpus.SIZE).contains("1");
    BitSet seeds = new BitSet();
    IntStream.range(0, Corpus.SIZE).filter(seed -> right.charAt(seed) == '1').forEach(seeds::set);
    return seeds;
  }

  private static Set<String> facts(Corpus.Case sample) {
    Reach reach =
        switch (sample.asked()) {
          case EDGES -> Reach.EDGES;
          case RADIUS -> Reach.within(1.5);
          case SCORE -> Reach.EDGES.withMinScore(5);
          case SITES -> Reach.EDGES.withSides();
        };
    try {
      byte[] bytes = sample.text().getBytes(StandardCharsets.UTF_8);
      return Corpus.facts(Samples.read(bytes, "g.txt", ReadOptions.DEFAULT.with(reach)).graph());
    } catch (IOException | ReflectiveOperationException e) {
      return Set.of(e.toString());
    }
  }
}
