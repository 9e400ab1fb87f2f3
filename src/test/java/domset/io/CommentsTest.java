package domset.io;

import static org.assertj.core.api.Assertions.assertThat;

import domset.graph.Graph;
import domset.graph.Reach;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A line that opens like a comment is kept if it is a row, and never dropped in silence. */
class CommentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '`',
      textBlock =
          """
      from,to¦a,b¦#2 Pump,c¦c,d ⇒ #2 Pump~c a~b c~d
      from»to¦%5»a¦#1»#2 ⇒ #1~#2 %5~a
      `#1,#2¦#2,#3` ⇒ #1~#2 #2~#3
      `#2 Pump,a¦a,b` ⇒ #2 Pump~a a~b
      `"#2 Pump",a¦a,b` ⇒ #2 Pump~a a~b
      `#midnight,a¦a,b` ⇒ #midnight~a a~b
      a #2¦#2 c ⇒ #2~a #2~c
      1,#2¦#2,3¦3,4 ⇒ #2~1 #2~3 3~4
      a,//x¦//x,b ⇒ //x~a //x~b
      `# my "graph¦#source,target¦a,b¦# more follow¦b,c` ⇒ a~b b~c
      `% sym¦% 2 3 3¦1 2 1¦2 3 1` ⇒ 1~2 2~3
      """)
  void keepsWhatIsARow(String text, String edges) throws IOException {
    Loaded loaded = ExportsTest.read(text, ReadOptions.DEFAULT);
    assertThat(ExportsTest.edges(loaded.graph())).isEqualTo(edges);
    assertThat(loaded.warnings()).noneMatch(warning -> warning.contains("comment"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2¦#2,3¦3,4",
        "1 2¦# 2 3¦3 4",
        "a,b¦# b,c¦c,d",
        "a b¦#b c¦c d",
        "a,b¦//b,c¦c,d",
        "a,b¦#end of file, 2 rows¦c,d",
        "a,b¦% x,c¦c,d"
      })
  void warnsOfARowThatWasSwitchedOff(String text) throws IOException {
    Loaded loaded = ExportsTest.read(text, ReadOptions.DEFAULT);
    assertThat(loaded.graph().edgeCount()).isEqualTo(2);
    assertThat(loaded.warnings()).anyMatch(warning -> warning.startsWith("line 2 has the shape"));
  }

  @Test
  void aPointKeepsItsPlaceInTheOrder() throws IOException {
    Graph graph =
        ExportsTest.read(
                "name,x,y¦Mill,0,0¦#2 Pump,50,50¦Yard,1,0",
                ReadOptions.DEFAULT.with(Reach.within(2)))
            .graph();
    assertThat(graph.name(1)).isEqualTo("#2 Pump");
    assertThat(ExportsTest.edges(graph)).isEqualTo("Mill~Yard #2 Pump");
  }

  @ParameterizedTest
  @ValueSource(strings = {"name,cost¦1,1¦#2,100¦#9,5", "#2 100¦#9 5¦1 1", "#2;100¦#9;5"})
  void amongCostsTheGraphSaysWhatIsAName(String table) throws IOException {
    assertThat(CostFilesTest.costs("source,target¦1,#2", null, table, "1")).isEqualTo("[1, 100]");
  }
}
