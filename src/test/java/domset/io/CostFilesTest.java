package domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.graph.Amounts;
import domset.graph.Reach;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.input.Selection;
import domset.io.text.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Costs from tables and attributes, and set cover as an input. A ¦ ends a line. */
class CostFilesTest {
  static String costs(String graph, String attribute, String table, String otherwise)
      throws IOException {
    Loaded loaded =
        ExportsTest.read(
            graph,
            ReadOptions.DEFAULT
                .with(Selection.NONE.withCostAttribute(attribute))
                .with(graph.startsWith("x,") ? Reach.within(1) : Reach.EDGES));
    ListFile file =
        table == null
            ? null
            : new ListFile(
                new ByteArrayInputStream(table.replace('¦', '\n').getBytes(StandardCharsets.UTF_8)),
                "costs",
                null);
    return Arrays.toString(
        Costs.of(
            loaded, file, otherwise == null ? null : new BigDecimal(otherwise), warning -> {}));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2¦2 0.5¦3 0",
        "3,0¦1,2¦2,0.5",
        "Prices of 2020¦¦Site;Cost¦1;2¦2;0,5¦3;0",
        "1 2¦2 0,5¦3 0",
        "1 $2¦2 $0.5¦3 $0",
        ",0¦1,2¦2,0.5¦3,0",
        "# id cost¦1 2¦2 0.5¦3 0",
        "cost,vertex¦2,1¦0.5,2¦0,3",
        "id,town,price,people¦1,a,2,3¦2,b,0.5,2¦3,c,0,1",
        ",name,euros¦0,1,2¦1,2,0.5¦2,3,0"
      })
  void aTableMayHaveAnyUsualShape(String table) throws IOException {
    assertThat(costs("p ds 3 1¦1 2", null, table, null)).isEqualTo("[2, 0.5, 0]");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      delimiterString = " ⇒ ",
      textBlock =
          """
      1 2¦2 1¦4 1 ⇒ costs:3: the graph has no vertex '4'
      x 2¦2 1¦3 1 ⇒ costs:1: the graph has no vertex 'x'
      1 2¦2 1¦1 2 ⇒ costs:3: '1' is repeated
      1 2¦2 1 ⇒ '3' has no cost; --default-cost
      1 2¦2¦3 1 ⇒ costs:2: '2' has no cost
      1 2¦2 -1¦3 1 ⇒ costs:2: the cost is negative
      1 2¦2 free¦3 1 ⇒ costs:2: expected a number
      1 2¦2 1e30¦3 1 ⇒ costs:2: the cost 1E+30 has more digits
      1 0.12345678¦2 0.1¦3 1e15 ⇒ has more digits
      name,cost¦1,2¦2,1,250.5¦3,1 ⇒ costs:3: expected 2 cells
      """)
  void refusesWithTheLineAndTheCause(String table, String message) {
    assertThatThrownBy(() -> costs("p ds 3 1¦1 2", null, table, null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p edge 2 1¦n 1 4¦e 1 2",
        "2 1 10¦4 2¦7 1",
        "x,y,weight¦0,0,4¦1,1,",
        "graph [ node [ id 1 weight 4 ] node [ id 2 ] ]",
        "graph { node [weight=7] a [weight=4]; b }",
        "<graphml><key id='k' for='node' attr.name='Weight'/><graph><node id='a'><data key='k'>4</data></node><node id='b'/></graph></graphml>",
        "<gexf><graph><attributes class='node'><attribute id='0' title='weight'/></attributes><node id='a'><attvalue for='0' value='4'/></node><node id='b'/></graph></gexf>",
        "{'nodes': [{'id': 1, 'weight': 4}, {'id': 2}], 'links': []}"
      })
  void anAttributeCountsOnlyWhenItIsNamed(String graph) throws IOException {
    assertThat(costs(graph, "weight", null, "7")).isEqualTo("[4, 7]");
    assertThat(costs(graph, null, null, null)).isEqualTo("null");
    assertThatThrownBy(() -> costs(graph, "height", null, "7")).hasMessageContaining("'height'");
  }

  @ParameterizedTest
  @CsvSource({
    "hitting-set,c x¦p hs 3 2¦1 2¦2",
    "or-library,2 3¦5 6¦7 2 1 2 1¦2",
    "or-library-rail,2 3¦5 1 1¦6 2 1 2¦7 0"
  })
  void setCoverHasSetsForSitesAndElementsForCustomers(String format, String text)
      throws IOException {
    boolean library = format.startsWith("or");
    ReadOptions options = ReadOptions.DEFAULT.withFormat(library ? Formats.named(format) : null);
    Loaded loaded = ExportsTest.read(text, options);
    assertThat(ExportsTest.edges(loaded.graph())).isEqualTo("1>1 2>1 2>2 3");
    assertThat(Arrays.toString(Costs.of(loaded, null, null, warning -> {})))
        .isEqualTo(library ? "[5, 6, 7, 0, 0]" : "null");
    assertThatThrownBy(() -> ExportsTest.read(text.substring(0, text.length() - 2), options))
        .hasMessageContaining("cut short");
  }

  @Test
  void computedCostsAreRoundedWithinTheStatedError() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double size = Math.pow(10, random.nextInt(12) - 4);
      BigDecimal[] costs =
          random.doubles(50).mapToObj(r -> new BigDecimal(r * size)).toArray(BigDecimal[]::new);
      costs[0] = seed == 0 ? new BigDecimal("1e-999") : costs[0];
      List<String> warnings = new ArrayList<>();
      BigDecimal[] rounded = Amounts.round(costs, "cost", warnings::add);
      BigDecimal error =
          IntStream.range(0, costs.length)
              .mapToObj(v -> costs[v].subtract(rounded[v]).abs())
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      BigDecimal stated = new BigDecimal(warnings.get(0).replaceFirst(".* ", ""));
      assertThat(stated).isBetween(error, BigDecimal.valueOf(size * 1e-12));
      assertThat(Amounts.of(rounded, "cost").units()).hasSize(costs.length);
    }
  }
}
