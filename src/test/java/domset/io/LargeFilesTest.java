package domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.generate.Generators;
import domset.graph.Graph;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.io.text.Names;
import domset.util.Cores;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files long enough to be parsed in pieces mean what they do line by line. */
class LargeFilesTest {
  private static final int EDGES = 600_000;
  private static final Graph GRAPH = Generators.gnm(5_000, EDGES, 1);

  /** An odd line, if any, stands far into the file. */
  private static String text(String header, String row, String end, String odd) {
    StringBuilder text = new StringBuilder(header).append(end);
    for (int v = 0, written = 0; v < GRAPH.vertexCount(); v++) {
      for (int i = 0; i < GRAPH.degree(v) && GRAPH.neighbor(v, i) < v; i++) {
        text.append(
                row.replace("U", String.valueOf(v + 1))
                    .replace("V", String.valueOf(GRAPH.neighbor(v, i) + 1)))
            .append(end);
        text.append(++written == EDGES / 2 && odd != null ? odd + end : "");
      }
    }
    return text.toString().stripTrailing();
  }

  private static Graph read(String text, int cores) throws IOException {
    return Samples.read(
            text.getBytes(StandardCharsets.UTF_8),
            "big",
            new ReadOptions(null, null, null, false, false, new Cores(cores)))
        .graph();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p ds 5000 600000 | U V | 1 | c remark",
        "p edge 5000 600000 | e U V | 3 | ''",
        "# Nodes: 5000 | U\tV | 4 | # 1 2",
        "source,target | U,V | 2 | ,",
        "%%MatrixMarket matrix coordinate pattern symmetric\\n5000 5000 600000 | U  V | 3 | % 1 2"
      })
  void theGraphIsTheSame(String header, String row, int cores, String odd) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      Graph read = read(text(header.replace("\\n", end), row, end, odd), cores);
      assertThat(read.edgeCount()).isEqualTo(EDGES);
      for (int v = 0; v < GRAPH.vertexCount(); v++) {
        assertThat(neighbors(read, v))
            .isEqualTo(neighbors(GRAPH, Integer.parseInt(read.name(v)) - 1));
      }
    }
  }

  private static List<String> neighbors(Graph graph, int v) {
    return IntStream.range(0, graph.degree(v))
        .mapToObj(i -> graph.name(graph.neighbor(v, i)))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 5001", "0 1", "7", "1 4294967298", "1 2x"})
  void aFaultIsFoundOnItsLine(String odd) {
    assertThatThrownBy(() -> read(text("p ds 5000 600000", "U V", "\n", odd), 4))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("big:300002:");
  }

  @Test
  void aLeadingZeroStillMakesAName() throws IOException {
    assertThat(read(text("source,target", "U,V", "\n", "007,7"), 4).vertexCount()).isEqualTo(5_001);
  }

  @Test
  void namesKeepTheirNumbersWhateverTheirHashes() {
    Names names = new Names();
    Map<String, Integer> expected = new HashMap<>();
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      // Aa and BB have one hash.
      String name =
          random.nextInt(300)
              + Integer.toBinaryString(random.nextInt(16)).replace("0", "Aa").replace("1", "BB");
      assertThat(names.contains(name)).isEqualTo(expected.containsKey(name));
      assertThat(names.number(name))
          .isEqualTo(expected.computeIfAbsent(name, fresh -> expected.size()));
    }
  }
}
