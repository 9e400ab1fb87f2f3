package domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.graph.Graph;
import domset.graph.Reach;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.input.Selection;
import domset.io.text.InputException;
import domset.io.text.Numbers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetsTest {
  private static final String MAIN =
      " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** Rows between slashes and cells between commas, as a sheet's XML. */
  private static String rows(String slashed) {
    StringBuilder xml = new StringBuilder();
    int number = 0;
    for (String row : slashed.split("/", -1)) {
      xml.append("<row r=\"" + ++number + "\">");
      char column = 'A';
      for (String cell : row.split(",", -1)) {
        String place = "<c r=\"" + column++ + number + "\"";
        xml.append(
            cell.isEmpty()
                ? ""
                : Numbers.isNumber(cell)
                    ? place + "><v>" + cell + "</v></c>"
                    : place + " t=\"inlineStr\"><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static byte[] workbook(String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/></Types>");
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      list.append("<sheet name=\"S" + i + "\" sheetId=\"" + i + "\" r:id=\"r" + i + "\"/>");
      links.append(
          "<Relationship Id=\"r"
              + i
              + "\" Type=\""
              + RELATIONS
              + "/worksheet\" Target=\"s"
              + i
              + ".xml\"/>");
      parts.put(
          "xl/s" + i + ".xml",
          "<worksheet" + MAIN + "><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook"
            + MAIN
            + " xmlns:r=\""
            + RELATIONS
            + "\"><sheets>"
            + list
            + "</sheets></workbook>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"20\"/></cellXfs></styleSheet>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static Loaded read(byte[] book, String sheet) throws IOException {
    return Samples.read(book, "g", ReadOptions.DEFAULT.with(Selection.NONE.withSheet(sheet)));
  }

  @Test
  void readsTheFirstSheetWithRowsOrTheNamedOne() throws IOException {
    byte[] book =
        workbook("", rows("Our links//From,To/Old mill,7.0/7,b"), rows(",x,y/x,0,1/y,1,0"));
    assertThat(ExportsTest.edges(read(book, null).graph())).isEqualTo("7~Old mill 7~b");
    assertThat(read(book, null).warnings())
        .singleElement()
        .asString()
        .endsWith("--sheet picks 'S3'");
    assertThat(ExportsTest.edges(read(book, "s3").graph())).isEqualTo("x~y");
    assertThat(read(book, "3").parts()).containsExactly("sheet 'S3'");
    assertThatThrownBy(() -> read(book, "4")).hasMessageEndingWith("'S1', 'S2', 'S3'");
  }

  @Test
  void theLimitsHoldAndDamageIsAClearError() throws IOException {
    assertThatThrownBy(() -> read(workbook("<a>".repeat(200)), null))
        .hasMessageContaining("nesting");
    assertThatThrownBy(() -> read(workbook(" ".repeat(70 << 20)), null))
        .hasMessageContaining("bomb");
    assertThatThrownBy(() -> read(workbook(rows("a,b") + "<row r=\"2\"><c>"), null))
        .isInstanceOf(InputException.class);
    byte[] book = workbook(rows("a,b"));
    assertThatThrownBy(() -> read(Arrays.copyOf(book, book.length / 2), null))
        .isInstanceOf(InputException.class);
  }

  /** Replaces the cell that holds a star. */
  private static byte[] withCell(String slashed, String cell) throws IOException {
    return workbook(rows(slashed).replace("t=\"inlineStr\"><is><t>*</t></is>", cell));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ><f t="shared" si="0"/><v>7</v> | 7~b a~b
      s="1"><v>0.0625</v> | 1:30:00~b a~b
      t="d"><v>2020-01-02</v> | 2020-01-02~b a~b
      t="inlineStr"><is><r><t>東</t></r><r><rPr><b/></rPr><t>京</t></r><rPh><t>ト</t></rPh></is> | a~b b~東京
      t="inlineStr"><is><t>a_x000D_</t></is> | a~b
      t="str"><f>A1</f><v>x_x005F_x0041_</v> | a~b b~x_x0041_
      t="e"><f>1/0</f><v>#DIV/0!</v> | a~b
      t="str"><f>""</f><v></v> | a~b
      t="inlineStr"><is><t># 2</t></is> | # 2~b a~b
      t="inlineStr"><is><t>(x</t></is> | (x~b a~b
      """)
  void readsEveryKindOfCell(String cell, String edges) throws IOException {
    assertThat(ExportsTest.edges(read(withCell("from,to,note/a,b/*,b,y)", cell), null).graph()))
        .isEqualTo(edges);
  }

  @ParameterizedTest
  @ValueSource(strings = {"><f>50*2</f><v></v>", "><f>50*2</f>"})
  void aFormulaWithNoValueIsRefusedWhereItIsUsed(String cell) throws IOException {
    assertThat(read(withCell("from,to,note/a,b,x/b,c,*", cell), null).graph().edgeCount())
        .isEqualTo(2);
    ReadOptions within = ReadOptions.DEFAULT.with(Reach.within(1));
    for (String sheet :
        List.of(
            "from,to,km/a,b,1/b,c,*",
            "from,to,km/a,b,1/*,c,1",
            "name,x,y/a,1,2/b,3,*",
            ",a,b/a,0,1/b,*,0")) {
      assertThatThrownBy(() -> Samples.read(withCell(sheet, cell), "g", within))
          .hasMessageContaining("g:3: the formula");
    }
    ListFile costs =
        new ListFile(new ByteArrayInputStream(withCell("name,cost/a,1/b,*", cell)), "costs", null);
    assertThatThrownBy(() -> Costs.of(Samples.read("a b\n"), costs, BigDecimal.ONE, warning -> {}))
        .hasMessageContaining("costs:3: the formula");
  }

  private static int[] listed(byte[] list) throws IOException {
    Graph graph = Samples.read("from,to\nOld mill,b\nb,c\nc,7\n").graph();
    return new NameList(graph, name -> name)
        .resolve(new ListFile(new ByteArrayInputStream(list), "list", null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Old mill/c",
        "Site name/Old mill/c",
        "Built so far//No,Site,Note/1,Old mill,big/2,c,",
        "Old mill,2020/c,2021"
      })
  void aListMayBeASpreadsheet(String slashed) throws IOException {
    for (String delimiter : List.of(",", ";", "\t")) {
      assertThat(
              listed(
                  Samples.lines(slashed).replace(",", delimiter).getBytes(StandardCharsets.UTF_8)))
          .containsExactly(1, 3);
    }
    assertThat(listed(workbook(rows(slashed)))).containsExactly(1, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"typo/c", "name,year/typo,2020/c,2021", "typo,2020/c,2021"})
  void aMisspeltNameIsNeverTakenForAHeader(String slashed) {
    assertThatThrownBy(() -> listed(Samples.lines(slashed).getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("no vertex 'typo");
  }
}
