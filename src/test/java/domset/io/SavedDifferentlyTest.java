package domset.io;

import static org.assertj.core.api.Assertions.assertThat;

import domset.graph.Graph;
import domset.io.input.Format;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.table.TableFormat;
import domset.io.text.InputException;
import domset.util.Cores;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every format, as people save it, gives the graph of the clean file. */
class SavedDifferentlyTest {
  static List<Samples.Sample> samples() {
    return Samples.all();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theCleanFileIsToldByContent(Samples.Sample sample) throws IOException {
    Loaded loaded = Samples.read(sample.text());
    Graph graph = loaded.graph();
    assertThat(loaded.format()).isEqualTo(sample.format());
    assertThat(IntStream.range(0, graph.vertexCount()).map(graph::degree).sorted())
        .containsExactly(0, 1, 1, 1, 2, 2, 3);
    assertThat(Samples.describe(graph).contains("zoë")).isEqualTo(sample.text().contains("Zoë"));
    ReadOptions forced = new ReadOptions(sample.format(), null, null, false, false, Cores.ONE);
    assertThat(
            Samples.describe(
                Samples.read(sample.text().getBytes(StandardCharsets.UTF_8), "g.gml", forced)
                    .graph()))
        .isEqualTo(Samples.describe(graph));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyFormGivesTheSameGraph(Samples.Sample sample) throws IOException {
    String text = sample.text();
    Map<String, byte[]> forms = new LinkedHashMap<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      forms.put(charset + " with a mark", ("\uFEFF" + text).getBytes(Charset.forName(charset)));
    }
    for (String charset : List.of("UTF-16LE", "UTF-16BE", "windows-1252")) {
      forms.put(charset, text.getBytes(Charset.forName(charset)));
    }
    rewritings(sample)
        .forEach((name, changed) -> forms.put(name, changed.getBytes(StandardCharsets.UTF_8)));
    List<String> clean = Samples.describe(Samples.read(text).graph());
    List<String> wrong = new ArrayList<>();
    forms.forEach(
        (name, bytes) -> {
          try {
            List<String> found =
                Samples.describe(Samples.read(bytes, "g.txt", ReadOptions.DEFAULT).graph());
            if (!found.equals(clean)) {
              wrong.add(name + ": " + found);
            }
          } catch (IOException e) {
            wrong.add(name + ": " + e.getMessage());
          }
        });
    assertThat(wrong).isEmpty();
  }

  private static Map<String, String> rewritings(Samples.Sample sample) {
    String text = sample.text();
    Map<String, String> forms = new LinkedHashMap<>();
    forms.put("CRLF", text.replace("\n", "\r\n"));
    forms.put("CR", text.replace("\n", "\r"));
    forms.put("no last line end", text.stripTrailing());
    forms.put("blank rows", "\n" + text.replace("\n", "\n\n"));
    forms.put("stray spaces", text.replaceAll("(?m)^(.+)$", "  $1 "));
    forms.put("title", "My export of the whole network\n" + text);
    if (!sample.format().label().endsWith("6")) {
      forms.put(
          "upper case", text.toUpperCase(Locale.ROOT).replace("<?XML VERSION", "<?xml version"));
    }
    if (sample.format() == TableFormat.CSV) {
      forms.put("semicolons", text.replaceAll(",(?! )", ";"));
      forms.put("a hint for the spreadsheet", "sep=,\n" + text + ",,\n");
    }
    if (sample.tabular()) {
      forms.put("semicolons", text.replace(' ', ';'));
      forms.put("tabs", text.replace(' ', '\t'));
      forms.put("no-break spaces", text.replace(' ', '\u00A0'));
      forms.put("quoted cells", text.replaceAll("[^ \n]+", "\"$0\"").replace(' ', ','));
      forms.put("empty columns", text.replace(' ', ';').replace("\n", ";;\n"));
    }
    return forms;
  }

  @ParameterizedTest
  @MethodSource("samples")
  @Timeout(60)
  void aDamagedFileIsAGraphOrAClearError(Samples.Sample sample) throws IOException {
    SplittableRandom random = new SplittableRandom(sample.text().hashCode());
    List<String> pieces =
        List.of(
            "",
            "\n",
            " ",
            "\"",
            "0",
            "-1",
            "99999",
            "99999999999999999999",
            "1.5",
            ",",
            ";",
            ":",
            "[",
            "{",
            "<",
            "&",
            "%",
            "#",
            "*",
            "~",
            "\0",
            "é",
            "\t",
            "\\");
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      StringBuilder text = new StringBuilder(sample.text());
      for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            Math.min(
                text.length(),
                at + (random.nextInt(8) == 0 ? random.nextInt(200) : random.nextInt(3))),
            pieces.get(random.nextInt(pieces.size())));
      }
      Format forced =
          round % 3 == 0
              ? sample.format()
              : round % 3 == 1 ? null : Formats.ALL.get(random.nextInt(Formats.ALL.size()));
      try {
        Graph graph =
            Samples.read(
                    text.toString().getBytes(StandardCharsets.UTF_8),
                    "g.txt",
                    new ReadOptions(forced, null, null, round % 5 == 0, round % 7 == 0, Cores.ONE))
                .graph();
        assertThat(IntStream.range(0, Math.min(50, graph.vertexCount())).mapToObj(graph::name))
            .as("%s", text)
            .doesNotHaveDuplicates();
      } catch (InputException e) {
        assertThat(e.getMessage()).matches("(?s)g\\.txt(:\\d+)?: .+");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(forced + " on\n" + text, e);
      }
    }
    assertThat(refused).isBetween(1, 599);
  }
}
