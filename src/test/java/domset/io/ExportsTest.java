package domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.graph.Graph;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.table.TableFormat;
import domset.io.text.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What other tools write and people type is read as they mean it, or refused. A ¦ ends a line, and
 * a » is a tab.
 */
class ExportsTest {
  static Loaded read(String barred, ReadOptions options) throws IOException {
    return Samples.read(
        (barred.replace('¦', '\n').replace('»', '\t') + "\n").getBytes(StandardCharsets.UTF_8),
        "g.txt",
        options);
  }

  /** The edges by name and then the lone vertices, each in order. */
  static String edges(Graph graph) {
    Set<String> facts = new TreeSet<>();
    Set<String> lone = new TreeSet<>();
    IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).forEach(lone::add);
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        String from = graph.name(v);
        String to = graph.name(graph.neighbor(v, i));
        facts.add(
            graph.isDirected()
                ? from + ">" + to
                : from.compareTo(to) < 0 ? from + "~" + to : to + "~" + from);
        lone.removeAll(List.of(from, to));
      }
    }
    return String.join(" ", Stream.concat(facts.stream(), lone.stream()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '`',
      textBlock =
          """
      From,To,Kind,From site,To site,Live¦a,b,x,up,down,yes¦b,c,x,up,a,no ⇒ a~b b~c
      ,0,1¦0,a,b¦1,b,c ⇒ a~b b~c
      ;0;1¦0;5;6¦4;6;7¦9;7;8 ⇒ 5~6 6~7 7~8
      ,u,v,w¦0,1,2,7¦1,2,3,7 ⇒ 1~2 2~3
      0,1¦a,b¦b,c ⇒ a~b b~c
      "V1" "V2"¦"1" "a x" "b"¦"2" "b" "c" ⇒ a x~b b~c
      "from" "to"¦"1" 4 5¦"2" 5 6 ⇒ 4~5 5~6
      from»to¦1»a»b¦2»b»c ⇒ a~b b~c
      from to¦1 2 5¦2 3 1¦3 4 2 ⇒ 1~2 2~3 3~4
      id;who;whom¦1;a;b¦2;b;c ⇒ a~b b~c
      id,left,right¦e1,a,b¦e2,b,c ⇒ a~b b~c
      id,a,b¦1,1,2¦2,2,3¦3,3,4 ⇒ 1~2 2~3 3~4
      id,boss,weight¦2,1,3¦3,2,1 ⇒ 1~2 2~3
      1,a,b¦2,b,c¦3,c,d ⇒ a~b b~c c~d
      person,friend¦a,b¦b,c ⇒ a~b b~c
      ` #Row»Gene A»Gene B»pubmed id¦7»a»b»1¦8»b»c»2` ⇒ a~b b~c
      | from | to |¦|---|---|¦| a | b |¦| b | c | ⇒ a~b b~c
      (0, 0) (0, 1) {}¦(0, 1) (1, 1) {'weight': 2} ⇒ (0, 0)~(0, 1) (0, 1)~(1, 1)
      (0, 'a', 1),(0, 'b', 1)¦(0, 'b', 1),(2, 'c', 1) ⇒ (0, 'a', 1)~(0, 'b', 1) (0, 'b', 1)~(2, 'c', 1)
      ((0, 0), (0, 1))¦((0, 1), (1, 1)) ⇒ (0, 0)~(0, 1) (0, 1)~(1, 1)
      `   source  target¦0  5  6¦1  6  7` ⇒ 5~6 6~7
      cn=a cn=b¦cn=b cn=c ⇒ cn=a~cn=b cn=b~cn=c
      1.1 1.2¦1.1 1.3¦1.1 2.1 ⇒ 1.1~1.2 1.1~1.3 1.1~2.1
      1 2¦3 4 road ⇒ 1~2 3~4
      2,1,3¦3,1,7¦4,1,1 ⇒ 1~2 1~3 1~4
      1 pp 2¦1 pd 3 ⇒ 1~2 1~3
      u,v¦ash,elm¦elm,fir ⇒ ash~elm elm~fir
      u,v¦1,elm¦3,oak ⇒ 1~elm 3~oak
      from,to¦a,b¦c,-¦d,- ⇒ a~b c d
      3 vertices, 2 edges¦0: 1¦1: 0 2¦2: 1 ⇒ 0~1 1~2
      +---+---+¦| src | dst |¦+---+---+¦| a | b |¦| b | c |¦+---+---+ ⇒ a~b b~c
      (1, 2)¦(2, 3) ⇒ 1~2 2~3
      [1,2],¦[2,3] ⇒ 1~2 2~3
      (1,2), (2,3), (3,4) ⇒ 1~2 2~3 3~4
      [a] [b]¦[b] [c] ⇒ [a]~[b] [b]~[c]
      [('a, b', "c's", {'weight': 2.5}), ("c's", 'd', {})] ⇒ a, b~c's c's~d
      EdgeView([(np.int64(0), np.int64(1)), (1, 2)]) ⇒ 0~1 1~2
      edges = [¦ (1, 2, 0.5), # first¦ (2, 3, 1),¦] ⇒ 1~2 2~3
      nodes = [1, 2, 3]¦edges = [(1, 2)] ⇒ 1~2 3
      [[0 1]¦ [1 2]] ⇒ 0~1 1~2
      [[0,1,0],[1,0,0],[0,0,0]] ⇒ 1~2 3
      [[1],[0,2],[1],[]] ⇒ 0~1 1~2 3
      {0: [1], 1: {0, 2}, 3: set()} ⇒ 0~1 1~2 3
      {'a': {'b': {'weight': 1}}, 'b': {}, 'c': {}} ⇒ a~b c
      {(0, 0): [(0, 1)], (0, 1): [(0, 0)]} ⇒ (0, 0)~(0, 1)
      defaultdict(<class 'list'>, {'a': [('b', 3)], 'b': []}) ⇒ a~b
      {"V": ["E"], "E": ["V", "x"], "x": []} ⇒ E~V E~x
      [{"from": "a", "to": "b"}, {"to": "c", "from": "b"}] ⇒ a~b b~c
      {"source": 1, "target": 2}¦{"source": 2, "target": 3} ⇒ 1~2 2~3
      {"graph": {}, "nodes": [{"id": 1}, {"id": 2}, {"id": 0}], "edges": [{"source": 1, "target": 2}]} ⇒ 1~2 0
      {"links": [{"source": 0, "target": 2}], "nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}]} ⇒ a~c b
      {"nodes": [{"id": "a"}, {"id": "b"}], "adjacency": [[{"id": "b"}], []]} ⇒ a~b
      {"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}} ⇒ a~b
      {"elements": {"nodes": [{"data": {"id": "7", "name": "a"}}, {"data": {"id": "8", "name": "b"}}], "edges": [{"data": {"source": "7", "target": "8"}}]}} ⇒ a~b
      [{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"id": "e", "source": "a", "target": "b"}}] ⇒ a~b
      1-2¦2-3¦9 ⇒ 1~2 2~3 9
      1-2, 2-3, 3-4 ⇒ 1~2 2~3 3~4
      ash-elm¦elm-fir ⇒ ash~elm elm~fir
      a -> b -> c¦c -> d ⇒ a~b b~c c~d
      Old mill - Town square¦Town square - School ⇒ Old mill~Town square School~Town square
      a -- b 5¦b -- c 7 ⇒ a~b b~c
      a-1 b-2¦b-2 c-3 ⇒ a-1~b-2 b-2~c-3
      a-1,b-2¦b-2,c-3 ⇒ a-1~b-2 b-2~c-3
      from,to¦a,b¦c,NA¦d,NA ⇒ a~b c d
      NA,ZA¦BW,NA ⇒ BW~NA NA~ZA
      from;to;trips¦a;b;3¦b;c;4¦Grand total;;7 ⇒ a~b b~c
      a b 3¦b c 4¦Total 7 ⇒ a~b b~c
      a b 1,5¦b c 2,25 ⇒ a~b b~c
      ,a,b,c,Remarks¦a,0,1,0,old¦b,1,0,0,¦c,0,0,0,see map ⇒ a~b c
      a,b,c,name¦0,1,0,a¦1,0,0,b¦0,0,0,c ⇒ a~b c
      a,0,1,0¦b,1,0,0¦c,0,0,0 ⇒ a~b c
      ,a,b,c,Total¦a,0,1,0,1¦b,1,0,0,1¦c,0,0,0,0¦Total,1,1,0,2 ⇒ a~b c
      0 3 map KEY¦11 1¦12¦12 1¦11¦13 0¦ ⇒ 11~12 13
      3¦a 0¦¦b 1¦c¦c 1¦b ⇒ b~c a
      4¦1 2¦2 4¦2 2¦1 3¦3 2¦2 4¦4 2¦3 1 ⇒ 1~2 1~4 2~3 3~4
      0 3 map KEY¦1 2 1.5¦2 1 1.5 ⇒ 1~2 3
      function mpc = c¦mpc.bus = [1 1; 2 1 % x¦ 7 1];¦mpc.branch = [¦1, 2, 0 0 0 ...¦ 0 0 0 0 0 1;¦2 7 0 0 0 0 0 0 0 0 0];¦mpc.bus(:, [PD, QD]) = 0; ⇒ 1~2 7
      <gexf><graph><nodes><node id="0" label="a"/><node id="1" label="b"/></nodes><edges><edge source="0" target="1"/></edges></graph></gexf> ⇒ a~b
      caf\u00e9 a¦cafe\u0301 b ⇒ a~caf\u00e9 b~caf\u00e9
      """)
  void readsItAsItWasMeant(String text, String edges) throws IOException {
    assertThat(edges(read(text, ReadOptions.DEFAULT).graph())).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '`',
      textBlock =
          """
      dl n=3¦format = edgelist1¦data:¦a b¦b c ⇒ :1: this is a setting
      n=3¦1 2¦2 3 ⇒ :1: this is a setting
      1 Old mill¦2 School¦#¦1 2 ⇒ :1: this opens a list of vertices
      1 a¦2 b¦3 c¦1 2¦2 3 ⇒ :1: this opens a list of vertices
      1 10 20¦2 30 40¦3 50 60¦1 2¦2 3 ⇒ :1: this opens a list of vertices
      <NUMBER OF NODES> 3¦<END OF METADATA>¦1 2 9¦2 3 9 ⇒ :1: this marks a section
      [nodes]¦a¦b¦[edges]¦a b ⇒ :1: this marks a section
      Nodes:¦a¦b¦Edges:¦a b¦a c¦b c ⇒ this marks a section
      *node data¦ID¦a¦b¦*tie data¦a b ⇒ this marks a section
      nodedef>name VARCHAR¦a¦b¦edgedef>node1 VARCHAR,node2 VARCHAR¦a,b ⇒ g.txt:
      NAME : x¦DIMENSION : 3¦EDGE_DATA_SECTION¦1 2¦2 3¦-1¦EOF ⇒ this is a setting
      1 2¦2 3¦3 4¦END ⇒ :4: these are words among rows of numbers
      1 2¦2 3¦-1 -1 ⇒ :3: this marks an end
      t # 0¦v 0 1¦v 1 1¦e 0 1 1 ⇒ g.txt:
      v 1 x¦v 2 y¦e 1 2 ⇒ g.txt:1
      edge(1,2).¦edge(2,3). ⇒ no edge at all
      a¦b¦c ⇒ no edge at all
      Road report,¦,¦(1, 2)¦(2, 3)¦(3, 4) ⇒ looks like a title
      My graph¦(0, 0) (1, 0) {}¦(0, 0) (0, 1) {}¦(0, 1) (1, 1) {} ⇒ looks like a title
      Values,,¦(0, 0) (1, 0) {}¦(0, 0) (0, 1) {}¦(0, 1) (1, 1) {} ⇒ looks like a title
      name: test¦version: 3 ⇒ these are settings
      nodes: [a, b]¦edges: [[a, b]] ⇒ this marks a section
      graph TD¦A[Start] --> B¦B --> C ⇒ this marks a section
      <a> <p> <b> .¦<b> <p> <c> . ⇒ g.txt:1
      It was a dark night.¦Nobody came to the mill that day.¦We left. ⇒ g.txt:
      New York Boston¦Boston Albany¦Albany New York ⇒ g.txt:
      f(a b)¦f(b c)¦f(c d) ⇒ --format edge-list takes any name
      from=a to=b¦from=b to=c ⇒ opens with a key
      name=Ann Lee¦city=New York ⇒ these are settings
      chr1»100»200¦chr2»150»300 ⇒ positions on chromosomes
      src | dst¦a | b¦b | c¦(2 rows) ⇒ :4: this is no row of the table
      from,to,n¦a,b,3¦Total,,3¦Average,,3 ⇒ :3: these are totals
      3¦1 1¦2 0 2¦1 1 ⇒ opens with its length
      a 2¦b¦c¦b 1¦c¦c 0 ⇒ counts the lines of neighbours
      `# 1¦2 5¦3 4¦# 2¦3 7` ⇒ the comments name vertices
      edge a b¦edge b c ⇒ opens with its kind
      Node 0: 1 2¦Node 1: 2 ⇒ opens with its kind
      a: b(3) c(4)¦b: c(1) ⇒ values in brackets
      (0, 1) 1¦(1, 2) 1 ⇒ a pair in brackets
      Id,Label¦a,Ash¦b,Elm ⇒ a list of things
      2024-01-01,5¦2024-01-02,5 ⇒ open with a date
      Al is linked to Bo¦Bo is linked to Cy ⇒ sentences
      a b c d e ⇒ lists of words
      s td 2 2 3¦b 1 1 2¦b 2 2 3¦1 2 ⇒ several kinds
      Nodes 3¦Edges 2¦E 1 2 1¦E 2 3 1 ⇒ marks a section
      a -> b, c¦b -> c ⇒ stray mark
      0.5 1.5¦2.25 3.5 ⇒ holds measurements
      id,name¦1,ash¦2,elm ⇒ a list of things
      name,lat,lon¦a,1.5,2¦b,2.5,3 ⇒ --radius
      stateDiagram-v2¦A --> B¦B --> C ⇒ names a format
      graph:¦  a: [b, c]¦  b: [c] ⇒ names a format
      LEDA.GRAPH¦string¦int¦2¦|{a}|¦|{b}|¦1¦1 2 0 |{1}| ⇒ names a format
      1-2 2-3 3-4 ⇒ side by side
      >one first¦ACGT¦>two second¦GGTT ⇒ stray mark
      id,a,b¦1,2,3¦2,3,1¦3,1,2 ⇒ --columns 2,3
      {"name": "x", "version": 1} ⇒ has no list of neighbours
      {"colours": ["red"], "sizes": ["big"]} ⇒ no key of this mapping
      {"n": 4, "edges": [[0, 1]]} ⇒ claims '4' vertices
      [(0, 1), ..., (8, 9)] ⇒ not printed
      [(0, 1), (1, 2) ⇒ cut short
      [[1,3],[0,2],[1,3],[0,2]] ⇒ may be pairs
      {"nodes": [{"id": "a"}], "links": [¦{"source": "a", "target": "b"}]} ⇒ :2: this edge names 'b'
      0 3 map KEY¦11 1¦12¦12 1¦11 ⇒ cut short
      function mpc = c¦mpc.bus = [1 1; 2 1];¦mpc.branch = [1 2 0 0 0 0 0 0 0 0 1];¦mpc.branch(1, BR_STATUS) = 0; ⇒ :4: this statement may change
      """)
  void refusesWhatItCannotVouchFor(String text, String message) {
    assertThatThrownBy(() -> read(text, ReadOptions.DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      textBlock =
          """
      P;M;V¦O;D;S ⇒ --format adjacency-list
      a NA¦b NA¦a b ⇒ --format edge-list keeps it
      Ann bob¦ann cy¦Bob cy ⇒ differ only in case
      a b 2¦b c 3 ⇒ --radius
      x,y¦1,2¦2,3 ⇒ if they are points, give --radius
      0 1 {}¦1 2 {'weight': 3} ⇒ weights are ignored
      """)
  void saysWhatItLeftOut(String text, String warning) throws IOException {
    assertThat(read(text, ReadOptions.DEFAULT).warnings()).anyMatch(said -> said.contains(warning));
  }

  @Test
  void namingTheFormatForcesOddNames() throws IOException {
    assertThat(
            edges(
                read("f(a NA¦NA =", ReadOptions.DEFAULT.withFormat(TableFormat.EDGE_LIST)).graph()))
        .isEqualTo("=~NA NA~f(a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "{\"a\":", "x(["})
  void endlessNestingIsRefused(String opening) {
    assertThatThrownBy(() -> read(opening.repeat(100_000), ReadOptions.DEFAULT))
        .hasMessageContaining("nesting");
  }
}
