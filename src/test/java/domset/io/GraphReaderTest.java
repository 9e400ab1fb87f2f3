package domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.graph.Graph;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.util.Cores;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphReaderTest {
  private static final byte[] PATH =
      Samples.lines("p ds 3 2/1 2/2 3").getBytes(StandardCharsets.UTF_8);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      c x/p edge 3 1/e 1 2                                             | 3 | 1 | 2
      3 1/2/1/                                                         | 3 | 1 | 2
      3 1 10/3 2/3 1/1                                                 | 3 | 1 | 2
      %MatrixMarket matrix coordinate pattern symmetric/2 1/4 1        | 4 | 2 | 2
      %%MatrixMarket matrix coordinate real general/3 3 2/1 2 0.0/2 3 -1e-3 | 3 | 1 | 2
      %%MatrixMarket matrix array real symmetric/2 2/0/1/0             | 2 | 1 | 1
      p ds 0 0                                                         | 0 | 0 | 0
      p ds 2 3/1 1/1 2/2 1                                             | 2 | 1 | 1
      0/0                                                              | 0 | 0 | 0
      1/0/0                                                            | 1 | 0 | 1
      2/1/0 1/1 0                                                      | 2 | 1 | 1
      1 2                                                              | 2 | 1 | 1
      0 1/1 2/2 3/3 0                                                  | 4 | 4 | 2
      1 2/2 3/3 1                                                      | 3 | 3 | 1
      1 2/2 3/3 4                                                      | 4 | 3 | 2
      1 2 5/2 3 1/3 1 2/3 4 9                                          | 4 | 4 | 1
      5 2/1 2/3 4                                                      | 5 | 2 | 3
      4 6/1 2/1 3/1 4/2 3/2 4/3 4                                      | 4 | 6 | 1
      007 7/7 12345678901234                                           | 3 | 2 | 1
      node1 node2/node2 node3                                          | 3 | 2 | 1
      source a/a target/source target                                  | 3 | 3 | 1
      hub 1/1 2/hub 3                                                  | 4 | 3 | 2
      <script> a/a b                                                   | 3 | 2 | 1
      a b {'weight': 2, 'x': 1}/b c {}                                 | 3 | 2 | 1
      user,tag/#java,ann/#java,bob                                     | 5 | 3 | 2
      Source,Target                                                    | 0 | 0 | 0
      score,node2,node1/5,b,a/5,c,a                                    | 3 | 2 | 1
      ,person,friend/0,a,b/1,a,c                                       | 3 | 2 | 1
      1.0,2/2.0,3/3.000e+00,1                                          | 3 | 3 | 1
      a,b/b,c;d/c;d,e/e,a                                              | 4 | 4 | 2
      ,A,B/a,0,1/b,1,0                                                 | 2 | 1 | 1
      % bip unweighted/1 1/2 1                                         | 3 | 2 | 1
      1 2 3/2 1/3 1 4/4 3/5                                            | 5 | 3 | 3
      """)
  void readsWhatOtherToolsGetWrong(String slashed, int vertices, int edges, int optimum)
      throws IOException {
    Graph graph = Samples.read(Samples.lines(slashed)).graph();
    assertThat(List.of(graph.vertexCount(), graph.edgeCount(), BruteForce.dominationNumber(graph)))
        .containsExactly(vertices, edges, optimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      p ds 3 2/1 2/2 4                            | :3: a vertex must be from 1 to 3
      p ds 3 2/1 2/0 1                            | :3: a vertex must be from 1 to 3
      p ds 3 2/1 2/2 x                            | :3: expected a vertex, found 'x'
      p ds 9 8/1 2/2 3                            | --allow-truncated
      p ds 10000001 0                             | :1: the number of vertices must be from 0 to 10000000
      p ds 5 100000001                            | :1: the number of edges
      p cnf 3 1/1 2 3                             | not a graph
      e 1 2/e 2 3                                 | no 'p edge' header
      4 4/2 4/1 3/2 4/1 3                         | --format metis or --format counted-edge-list
      3 2/1 2/1 3                                 | --format counted-edge-list or --format edge-list
      1 2 3/2 3                                   | --format adjacency-list or --format edge-list
      9 30/1 2/2 3                                | as counted-edge-list it has a fault
      5/4/0 1 0 0 0/1 0 1 0 0                     | cut short
      %%MatrixMarket matrix coordinate pattern general/2 3 1/1 3 | square
      graph [ node [ id 1 ] edge [ source 1 target 2 ] ] | :1: this edge names '2'
      graph { a -- b                              | the end of the file
      a,b/"c,d                                    | :2: this quote is never closed
      1: 2/2: 1/1: 3                              | :3: this vertex has a list already
      ,a,b,c,d,e/a,0,1,0,0,0/b,1,0,0,0,0/c,0,0,0,0,0/d,0,NA,0,0,0/e,0,0,0,0,0 | :5: expected a number
      ,a,b,c,d,e/a,0,1,0,0,0/b,1,0,0,0,0/c,0,0,0,0,0/d,0,0,0,0,0/x,0,0,0,0,0 | :6: the matrix has no column
      Bw/Bww                                      | :2: 3 vertices need 1 characters
      """)
  void refusesWithTheLineAndTheCause(String slashed, String message) {
    assertThatThrownBy(() -> Samples.read(Samples.lines(slashed)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("g.txt")
        .hasMessageContaining(message);
  }

  /**
   * Whatever a random graph is written as, it is read back exactly or refused, and nearly always
   * read.
   */
  @ParameterizedTest
  @ValueSource(strings = {"metis", "counted", "edges", "weighted", "matrix"})
  void neverMisreadsATableOfNumbers(String layout) {
    int refused = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Graph graph = Instances.randomGraph(seed, 30);
      boolean namesAll = IntStream.range(0, graph.vertexCount()).allMatch(v -> graph.degree(v) > 0);
      if (graph.edgeCount() < 3
          || (!namesAll && (layout.equals("edges") || layout.equals("weighted")))) {
        continue;
      }
      String text = write(graph, layout, new Random(seed));
      try {
        assertThat(Samples.describe(Samples.read(text).graph()))
            .as("%s", text)
            .isEqualTo(Samples.describe(graph));
      } catch (IOException e) {
        assertThat(e.getMessage()).as("%s", text).contains("--format");
        refused++;
      }
    }
    assertThat(refused).isLessThan(150);
  }

  private static String write(Graph graph, String layout, Random random) {
    int n = graph.vertexCount();
    List<String> rows = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      int from = v;
      List<Integer> neighbors =
          IntStream.range(0, graph.degree(v)).mapToObj(i -> graph.neighbor(from, i) + 1).toList();
      switch (layout) {
        case "metis" ->
            rows.add(neighbors.stream().map(String::valueOf).collect(Collectors.joining(" ")));
        case "matrix" ->
            rows.add(
                IntStream.rangeClosed(1, n)
                    .mapToObj(u -> neighbors.contains(u) ? "1" : "0")
                    .collect(Collectors.joining(" ")));
        default ->
            neighbors.stream()
                .filter(u -> u > from)
                .forEach(
                    u ->
                        rows.add(
                            (from + 1)
                                + " "
                                + u
                                + (layout.equals("weighted")
                                    ? " " + (1 + random.nextInt(9))
                                    : "")));
      }
    }
    if (layout.equals("edges") || layout.equals("weighted")) {
      Collections.shuffle(rows, random);
    }
    return (layout.equals("metis") || layout.equals("counted")
            ? n + " " + graph.edgeCount() + "\n"
            : "")
        + String.join("\n", rows)
        + "\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a b/b c                                                              | 2
      digraph { a -> b -> c }                                              | 2
      graph { a -- b -- c }                                                | 4
      *Vertices 3/*Arcs/1 2/*Edges/2 3                                     | 3
      Source,Target,Type/a,b,Directed/b,c,Undirected                       | 3
      %%MatrixMarket matrix coordinate pattern symmetric/3 3 2/2 1/3 2     | 4
      graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] directed 1 ] | 1
      0 1 0/0 0 1/0 0 0                                                    | 2
      &BP?                                                                 | 2
      """)
  void keepsTheDirectionThatTheFileGives(String slashed, int arcs) throws IOException {
    Graph graph =
        Samples.read(
                Samples.lines(slashed).getBytes(StandardCharsets.UTF_8),
                "g",
                new ReadOptions(null, null, null, true, false, Cores.ONE))
            .graph();
    assertThat(graph.edgeCount()).isEqualTo(arcs);
    assertThat(graph.neighbor(0, 0)).isEqualTo(1);
  }

  @Test
  void warnsOnceAndGoesOnWhenTold() throws IOException {
    assertThat(Samples.read(Samples.lines("p sp 3 2/a 1 2 7/a 2 3 7")).warnings()).hasSize(2);
    byte[] cut = Samples.lines("p ds 9 8/1 2/2 3/4").getBytes(StandardCharsets.UTF_8);
    Loaded loaded =
        Samples.read(cut, "g", new ReadOptions(null, null, null, false, true, Cores.ONE));
    assertThat(loaded.graph().edgeCount()).isEqualTo(2);
    assertThat(loaded.warnings()).contains("the header claims 8 edges and the file has 2");
  }

  @Test
  void xmlNeverLoadsAnEntity(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "<node id=\"leaked\"/>");
    String xml =
        "<?xml version=\"1.0\"?><!DOCTYPE graphml [<!ENTITY x SYSTEM \""
            + secret.toUri()
            + "\">]><graphml><graph>&x;</graph></graphml>";
    assertThatThrownBy(() -> Samples.read(xml)).hasMessageContaining("bad XML");
  }

  @ParameterizedTest
  @CsvSource({"graph [,x [ ", "graph {,{", "<graphml>,<a>"})
  void endlessNestingIsRefused(String start, String opening) {
    assertThatThrownBy(() -> Samples.read(start + " " + (opening + " ").repeat(100_000)))
        .hasMessageContaining("nesting");
  }

  private static byte[] compress(String method, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(method, packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] archive(boolean zip, String... names) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zipped =
            new ZipOutputStream(zip ? packed : OutputStream.nullOutputStream());
        TarArchiveOutputStream tar =
            new TarArchiveOutputStream(zip ? OutputStream.nullOutputStream() : packed)) {
      for (String name : names) {
        zipped.putNextEntry(new ZipEntry(name));
        zipped.write(PATH);
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(PATH.length);
        tar.putArchiveEntry(entry);
        tar.write(PATH);
        tar.closeArchiveEntry();
      }
    }
    return packed.toByteArray();
  }

  @Test
  void unpacksByContentAndSurvivesAnyDamage() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (byte[] packed :
        List.of(
            compress("gz", PATH),
            compress("xz", PATH),
            compress("bzip2", PATH),
            archive(true, "readme.html", "g"),
            archive(false, "g"),
            compress("xz", archive(false, "._g", "g")))) {
      assertThat(Samples.read(packed, "g", ReadOptions.DEFAULT).graph().edgeCount()).isEqualTo(2);
      assertThatThrownBy(
              () ->
                  Samples.read(
                      Arrays.copyOf(packed, packed.length < 1000 ? packed.length / 3 : 520),
                      "g",
                      ReadOptions.DEFAULT))
          .isInstanceOf(InputException.class);
      for (int round = 0; round < 200; round++) {
        byte[] damaged = packed.clone();
        damaged[random.nextInt(Math.min(600, damaged.length))] ^= (byte) (1 << random.nextInt(8));
        try {
          assertThat(Samples.read(damaged, "g", ReadOptions.DEFAULT).graph().vertexCount())
              .isLessThan(99);
        } catch (InputException e) {
          assertThat(e.getMessage()).startsWith("g:");
        }
      }
    }
    assertThatThrownBy(() -> Samples.read(archive(true, "a", "b"), "g", ReadOptions.DEFAULT))
        .hasMessageContaining("more than one file");
  }
}
