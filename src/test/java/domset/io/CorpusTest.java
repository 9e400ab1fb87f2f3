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
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A file that a release read right is read right for ever. */
class CorpusTest {
  /** The cases that an earlier release has had checked already. */
  private static final BitSet CHECKED = new BitSet();

  static List<Path> releases() throws IOException {
    try (Stream<Path> all = Files.list(Path.of("src/test/resources/releases"))) {
      return all.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void noRightReadingChanges(Path release) throws IOException {
    List<String> record = Files.readAllLines(release.resolve("readings.txt"));
    assertThat(Corpus.checksum()).as("the corpus is the recorded one").isEqualTo(record.get(0));
    String right = String.join("", record.subList(1, record.size()));
    assertThat(right).hasSize(Corpus.SIZE).contains("1");
    for (int seed = right.indexOf('1'); seed >= 0; seed = right.indexOf('1', seed + 1)) {
      if (!CHECKED.get(seed)) {
        Corpus.Case sample = Corpus.of(seed);
        assertThat(facts(sample))
            .as("%s%n%s", sample.asked(), sample.text())
            .isEqualTo(sample.facts());
        CHECKED.set(seed);
      }
    }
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
