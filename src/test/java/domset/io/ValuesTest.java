package domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.graph.Reach;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.input.Selection;
import domset.io.text.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lengths, scores, points and sites, from every format that has them. */
class ValuesTest {
  static Loaded read(String options, String text) throws IOException {
    Reach reach = Reach.EDGES;
    Selection selection = Selection.NONE;
    for (String option : options.split(" ", -1)) {
      String value = option.substring(1);
      switch (option.charAt(0)) {
        case 'r' -> reach = reach.withRadius(value);
        case 'm' -> reach = reach.withMinScore(new BigDecimal(value));
        case 'c' -> selection = selection.withColumns(List.of(value.split(",", -1)));
        case 'w' -> selection = selection.where(value);
        case 'd' -> reach = reach.withDirect();
        case 't' -> selection = selection.transpose();
        default -> reach = reach.withSides();
      }
    }
    return ExportsTest.read(text, ReadOptions.DEFAULT.with(reach).with(selection));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 1.5¦2 3 0.5¦3 4 9",
        "1;2;1,5¦2;3;0,5¦3;4;9",
        "from,to,lanes,road_km¦1,2,8,1.5¦2,3,8,0.5¦3,4,1,9",
        "1 2 1,5¦2 3 0,5¦3 4 9",
        "km,id,from,to,lanes¦1.5,7,1,2,8¦0.5,8,2,3,8¦9,9,3,4,1",
        "1 2 {'weight': 1.5}¦2 3 {'a': 9, 'weight': 0.5}¦3 4 {'weight': 9}",
        "0 1.5 0 0¦1.5 0 0.5 0¦0 0.5 0 9¦0 0 9 0",
        ";1;2;3;4¦1;0¦2;1,5;0¦3;Inf;0,5;0¦4;;;9;0",
        "p sp 4 3¦a 1 2 1.5¦a 2 3 0.5¦a 3 4 9",
        "4 3 1¦2 1¦1 1 3 1¦2 1 4 9¦3 9",
        "%%MatrixMarket matrix coordinate real symmetric¦4 4 3¦2 1 2¦3 2 0¦4 3 9",
        "*Vertices 4¦*Edges¦1 2 1.5¦2 3 0.5¦3 4 9",
        "0 4 map KEY¦1 2 1.5¦2 3 0.5¦3 4 9",
        "graph { edge [weight=1] 1 -- 2 -- 3; 3 -- 4 [weight=9] }",
        "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] node [ id 4 ] edge [ source 1 target 2 value 1 ] edge [ source 2 target 3 value 1 ] edge [ source 3 target 4 value 9 ] ]",
        "<graphml><key id='d' for='edge' attr.name='length'><default>1</default></key><graph><node id='1'/><node id='2'/><node id='3'/><node id='4'/><edge source='1' target='2'/><edge source='2' target='3'/><edge source='3' target='4'><data key='d'>9</data></edge></graph></graphml>",
        "<gexf><graph><node id='1'/><node id='2'/><node id='3'/><node id='4'/><edge source='1' target='2' weight='1'/><edge source='2' target='3' weight='1'/><edge source='3' target='4' weight='9'/></graph></gexf>",
        "[(1, 2, 1.5), (2, 3, 0.5), (3, 4, 9)]",
        "{1: {2: 1.5}, 2: {3: 0.5}, 3: {4: 9}}",
        "1 - 2: 1.5¦2 - 3: 0.5¦3 - 4: 9",
        "x,y¦0,0¦1,0¦2,0¦9,0",
        "Y;X;Name¦0;0;1¦0,5;0;2¦2;0;3¦9;0;4"
      })
  void everyFormatGivesItsLengths(String text) throws IOException {
    assertThat(ExportsTest.edges(read("r2", text).graph())).isEqualTo("1~2 1~3 2~3 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '`',
      textBlock =
          """
      m400 ⇒ #node1»node2»text»combined_score¦a»b»1»400¦b»c»999»399 ⇒ a~b c
      m-1 ⇒ a b -0.5¦b c -2 ⇒ a~b c
      c4,2 ⇒ 1 a 7 b¦2 b 7 c ⇒ a~b b~c
      cB,A,w r1 ⇒ Title¦w,A,B¦1,a,b¦2,b,c ⇒ a~b c
      r1 ⇒ ,a,b,c,d¦a,0,0,5,7¦b,0,0,5,7¦c,5,5,0,3¦d,7,7,3,0 ⇒ a~b c d
      r120km ⇒ name,lat,lon¦a,0,179.5¦b,0,-179.5¦c,2,180 ⇒ a~b c
      r1mi ⇒ {"type": "FeatureCollection", "features": [{"properties": {"name": "a"}, "geometry": {"type": "Point", "coordinates": [0, 60]}}, {"properties": {"name": "b"}, "geometry": {"type": "Point", "coordinates": [0.02, 60, 5]}}]} ⇒ a~b
      s r5 ⇒ 1 1 9¦1 2 5¦2 1 0 ⇒ 1>2 2>1
      s r5 ⇒ customer,site,km¦x,A,1¦y,A,6¦y,B,2 ⇒ A>x B>y
      s r5 ⇒ ,x,y,z¦A,0,6,¦B,9,5,1 ⇒ A>x B>y B>z
      s r5 ⇒ site,p,q¦A,0,6¦B,9,5 ⇒ A>p B>q
      s r5 ⇒ Plant,p,q¦1,0,6¦2,9,5 ⇒ 1>p 2>q
      s r5 ⇒ km,11,12,13¦1,1,9,1¦2,9,2,8 ⇒ 1>11 1>13 2>12
      s r5 ⇒ village,depot,km¦x,A,1¦y,B,2 ⇒ A>x B>y
      s r5 ⇒ id,a,b,d¦1,A,x,1¦2,B,y,2 ⇒ A>x B>y
      s r5 ⇒ 1,11,2¦2,12,11¦3,11,4¦4,12,2 ⇒ 1>11 3>11 4>12 2
      s ⇒ 1 0 0 1¦0 1 1 0 ⇒ 1>1 1>4 2>2 2>3
      s ⇒ A x¦A y¦B y ⇒ A>x A>y B>y
      s t ⇒ 1 0¦1 1¦0 1 ⇒ 1>1 1>2 2>2 2>3
      s t r5 ⇒ customer,A,B¦x,1,9¦y,9,2¦z,3,9 ⇒ A>x A>z B>y
      s t ⇒ [[1,0],[1,1]] ⇒ 1>1 1>2 2>2
      r2 d ⇒ a b 1¦b c 1¦a c 3 ⇒ a~b b~c
      m90 wcov>=50 wgaps<=2 ⇒ q,s,pident,cov,gaps¦a,b,99,50,2¦b,c,99,49,0¦c,d,99,80,3¦d,e,80,80,0¦e,f,99,,0 ⇒ a~b c d e f
      r2 w4<=1 ⇒ a b 1 1¦b c 1 2¦c d 1 0 ⇒ a~b c~d
      wyear>=2000 ⇒ from,to,year¦a,b,1999¦b,c,2000 ⇒ b~c a
      r1 ctravel_time ⇒ graph { a -- b [length=9, travel_time=1]; b -- c [length=1, travel_time=9] } ⇒ a~b c
      r1 cu,v,t ⇒ [('a', 'b', {'length': 9, 't': 1}), ('b', 'c', {'length': 1, 't': 9})] ⇒ a~b c
      r1 ct ⇒ a b {'length': 9, 't': 1}¦b c {'length': 1, 't': 9} ⇒ a~b c
      wlanes>=2 ⇒ graph { a -- b [lanes=2]; b -- c [lanes=1]; c -- d } ⇒ a~b c d
      r1 ⇒ 3¦a¦b 0¦c 5 NA ⇒ a~b c
      r1 ⇒ »3¦a¦b»0.5¦c»5»7 ⇒ a~b c
      r1 ⇒ 3¦a 0 0.5 5¦b 0.5 0¦ 7¦c 5 7 0 ⇒ a~b c
      r1 ⇒ 3¦E. coli 0 0.5 5¦E. f 0.5 0 7¦c 5 7 0 ⇒ E. coli~E. f c
      r5 ⇒ ,a,b,c,d¦a,0,0,30,40¦b,0,0,31,40¦c,30,31,0,20¦d,40,40,20,0 ⇒ a~b c d
      s r9 ⇒ [[5,null,1],[null,5,null]] ⇒ 1>1 1>3 2>2
      r1 ⇒ from,to,km,lanes¦a,b,,1 ⇒ a b
      r1 ⇒ 3¦a 0.5 5¦b 7¦c ⇒ a~b c
      m95 ⇒ 3¦1 100¦2 97.5 100¦3 80 NA 100 ⇒ 1~2 3
      r5 ⇒ NAME: t¦DIMENSION: 3¦NODE_COORD_SECTION¦1 0 0¦2 3e0 4¦3 0 -5.2¦DEMAND_SECTION¦1 0¦EOF ⇒ 1~2 3
      r56km ⇒ EDGE_WEIGHT_TYPE : GEO¦NODE_COORD_SECTION¦1 0 0¦2 0.30 0¦3 -0.31 0 ⇒ 1~2 3
      r112km ⇒ {"type": "MultiPoint", "crs": {"type": "name", "properties": {"name": "http://www.opengis.net/def/crs/EPSG/0/4326"}}, "coordinates": [[0, 0], [1, 0], [3, 0]]} ⇒ 1~2 3
      r112km ⇒ {"type": "MultiPoint", "crs": {"type": "EPSG", "properties": {"code": 4612}}, "coordinates": [[0, 0], [1, 0], [3, 0]]} ⇒ 1~2 3
      r1 ⇒ {"type": "MultiPoint", "crs": {"type": "EPSG", "properties": {"code": 24326}}, "coordinates": [[0, 0], [1, 0], [3, 0]]} ⇒ 1~2 3
      r9007199254740992 ⇒ a b 9007199254740993¦c d 9007199254740992 ⇒ c~d a b
      m9007199254740993 ⇒ a b 9007199254740993¦c d 9007199254740992 ⇒ a~b c d
      """)
  void readsWhatTheOptionsAskFor(String options, String text, String edges) throws IOException {
    assertThat(ExportsTest.edges(read(options, text).graph())).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '`',
      textBlock =
          """
      r1 ⇒ a b 1¦b c -1 ⇒ :2: the length is negative
      r1 ⇒ a,b,¦b,c, ⇒ :1: the length is missing
      r1 ⇒ a b {'weight': 1}¦b c {} ⇒ :2: expected a number for the length
      r1 ctime ⇒ graph { a -- b [length=9] } ⇒ no attribute 'time'; it has 'length'
      wtime<=1 ⇒ graph { a -- b [length=9] } ⇒ no edge has a value of 'time'
      w3<=1 ⇒ p ds 2 1¦1 2 ⇒ for --where
      r1 wx>=1 ⇒ name,x,y¦a,1,2 ⇒ --where tests pairs
      d ⇒ a b 1 ⇒ needs --radius
      s t ⇒ p ds 2 1¦1 2 ⇒ --transpose takes a matrix
      m1 s ⇒ 3¦a¦b 0.5¦c 5 7 ⇒ names of one kind
      r1 ⇒ 5¦a¦b 0.5¦c 5 7 ⇒ cut short
      r1 ⇒ DIMENSION: 3¦NODE_COORD_SECTION¦1 0 0 ⇒ cut short
      r1 ⇒ EDGE_WEIGHT_TYPE: MAN_2D¦NODE_COORD_SECTION¦1 0 0 ⇒ :1: only points in the plane
      r1 ⇒ x,y¦9007199254740993,0¦9007199254740991,0 ⇒ :2: the coordinate x
      r1 ⇒ p ds 2 1¦1 2 ⇒ :2: the length is missing
      m1 ⇒ a b 1¦b c high ⇒ :2: expected a number for the score
      r1 ⇒ a;b;950¦b;c;1,200 ⇒ :2: the comma in '1,200' may mark thousands
      r1 ⇒ a;b;9,5¦b;c;1.25 ⇒ :2: some numbers have a point
      r1 ⇒ a;b;1,200¦b;c;1.200 ⇒ :2: some numbers have a point
      r1 ⇒ a;b;€950¦b;c;€1.200 ⇒ :2: the point in '1.200' may mark thousands
      r1 ⇒ a;b;$5¦b;c;£6 ⇒ :2: '£6' is in another currency
      r1 ⇒ a;b;1,25.5 ⇒ :1: expected a number
      r1 ⇒ name,x,y¦a,1,250.5,3¦b,2,3 ⇒ :2: expected 3 cells
      r1km ⇒ a b 1 ⇒ no known unit
      r1 ⇒ from,to,km¦a,b,1,5 ⇒ :2: expected 3 cells
      s r1 ⇒ ,p,q¦A,1,9¦B,9,2¦Total,10,11 ⇒ :4: expected only sites and customers
      s r1 ⇒ customer,A,B¦x,1,9¦y,9,2 ⇒ :1: the rows are customers
      r1 ⇒ lat,lon¦1,2 ⇒ needs a unit
      r1km ⇒ lat,lon¦1,2¦91,2 ⇒ :3: a latitude must be
      r1 ⇒ x,y¦1,2¦3, ⇒ :3: the coordinate y is missing
      ca,zz ⇒ a,b¦1,2 ⇒ there is no column
      c1,2 ⇒ p ds 2 1¦1 2 ⇒ --columns picks from a table
      """)
  void refusesWithTheLineAndTheCause(String options, String text, String message) {
    assertThatThrownBy(() -> read(options, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** The first is 1250.5 or 1250, and the second 2000. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,250.5 & 2,000",
        "1.250,5 & 2.000",
        "1 250,5 & 2 000",
        "1\u202F250,5 & 2\u00A0000",
        "$1250.5 & $2000",
        "$1,250 & $2,000",
        "1.250,50 € & 2.000 €",
        "1'250.5 & 2'000",
        "1,250 & 2,000.0",
        "1.250 & 2.000,0"
      })
  void aColumnSettlesItsOwnMarks(String both) throws IOException {
    String[] numbers = both.split(" & ", -1);
    for (String table :
        List.of(
            "from;to;km¦a;b;%s¦c;d;%s",
            "a,b,\"%s\"¦c,d,\"%s\"", "name»x»y¦a»0»0¦b»0»%s¦c»9999»0¦d»9999»%s")) {
      String text = String.format(Locale.ROOT, table, numbers[0], numbers[1]);
      assertThat(ExportsTest.edges(read("r1251", text).graph())).as(text).isEqualTo("a~b c d");
      assertThat(read("r1249", text).graph().edgeCount()).as(text).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"−", "–", "-"})
  void anyMinusWillDo(String minus) throws IOException {
    String points = "name,x,y¦a,~1.5,0¦b,1.5,0¦c,~15e~1,1".replace("~", minus);
    assertThat(ExportsTest.edges(read("r2", points).graph())).isEqualTo("a~c b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "NA", "NaN", "inf", "Infinity", "#N/A"})
  void aPairWithNoDistanceDoesNotCover(String gap) throws IOException {
    List<String> texts =
        List.of(
            "from,to,km¦1,2,~¦1,1,1¦2,2,1¦2,1,~",
            "a;b;~¦a;a;1¦b;b;1¦b;a;~",
            "site,1,2¦1,1,~¦2,~,1",
            "[[1,2,~],[1,1,1],[2,2,1],[2,1,~]]",
            "{1: {1: 1, 2: ~}, 2: {1: ~, 2: 1}}",
            "[{'from': 1, 'to': 2, 'km': ~}, {'from': 2, 'to': 1, 'km': ~}, {'from': 1, 'to': 1, 'km': 1}, {'from': 2, 'to': 2, 'km': 1}]",
            "{'nodes': [1, 2], 'links': [[1, 2, {'km': ~}], [2, 1, {'km': ~}], [1, 1, {'km': 1}], [2, 2, {'km': 1}]]}");
    for (String text : gap.matches("|#.*") ? texts.subList(0, 3) : texts) {
      Loaded loaded = read("s r5", text.replace("~", gap));
      assertThat(ExportsTest.edges(loaded.graph())).as(text).isIn("1>1 2>2", "a>a b>b");
      assertThat(loaded.warnings())
          .as(text)
          .singleElement()
          .asString()
          .startsWith("2 pairs have no length");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      textBlock =
          """
      s r5 ⇒ [[1,null,9,9],[9,2,1,null]] ⇒ 1>1 2>2 2>3 4
      s r5 ⇒ 1,,9,9¦9,2,1, ⇒ 1>1 2>2 2>3 4
      r5 ⇒ 0,1,¦1,0,9¦,9,0 ⇒ 1~2 3
      r5 ⇒ ,a,b,c¦a,0,0,NA¦b,0,0,9¦c,NA,9,0 ⇒ a~b c
      """)
  void gapsInAMatrixAreCounted(String options, String text, String edges) throws IOException {
    assertThat(ExportsTest.edges(read(options, text).graph())).isEqualTo(edges);
    assertThat(read(options, text).warnings()).singleElement().asString().startsWith("2 pairs");
  }

  @Test
  void aPathThatBeatsAListedDistanceIsPointedOut() throws IOException {
    assertThat(read("r2", "a b 1¦b c 1¦a c 3").warnings())
        .singleElement()
        .asString()
        .contains("'a' and 'c'", "--direct");
    assertThat(read("r2", "a b 1¦b c 1¦a c NA").warnings())
        .anyMatch(said -> said.contains("--direct"));
    assertThat(read("r2", "a b 1¦b c 1¦a b 3¦c d 3").warnings()).isEmpty();
  }

  @Test
  void everyOneOfManyLengthsIsKept() throws IOException {
    String path =
        IntStream.range(0, 120_000)
            .mapToObj(v -> v + " " + (v + 1) + " " + (v % 2) + "." + v + "1")
            .collect(Collectors.joining("¦"));
    assertThat(read("m1", path).graph().edgeCount()).isEqualTo(60_000);
  }
}
