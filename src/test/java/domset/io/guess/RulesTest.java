package domset.io.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.io.GraphReader;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.table.TableFormat;
import domset.io.table.TextTable;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Sample;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every rule of the guesser is the first to apply to its own sample. */
class RulesTest {
  private static InputStream stream(Rule<?, ?> rule) {
    return new ByteArrayInputStream(
        rule.sample().replace('¦', '\n').getBytes(StandardCharsets.UTF_8));
  }

  private static Loaded read(Rule<?, ?> rule) throws IOException {
    return new GraphReader(stream(rule), "g", ReadOptions.DEFAULT).only();
  }

  static List<Rule<Readings, List<TableFormat>>> readings() {
    return Readings.RULES;
  }

  static Stream<Rule<Evidence, Integer>> objections() {
    return Stream.of(Evidence.ALWAYS, Punctuation.RULES, RowShapes.RULES, Lookalikes.RULES)
        .flatMap(List::stream);
  }

  static List<Rule<Evidence, Integer>> doubts() {
    return Evidence.DOUBTS;
  }

  @ParameterizedTest
  @MethodSource("readings")
  void aReadingDecides(Rule<Readings, List<TableFormat>> rule) throws IOException {
    Lines lines = new Lines(stream(rule), "g");
    TextTable table =
        TextTable.of(new Input(lines, Sample.of(lines), null, false, ReadOptions.DEFAULT), null);
    assertThat(Rule.first(Readings.RULES, new Readings(table, null)).rule().name())
        .isEqualTo(rule.name());
  }

  @ParameterizedTest
  @MethodSource("objections")
  void anObjectionRefusesWithItsOwnCause(Rule<Evidence, Integer> rule) {
    assertThatThrownBy(() -> read(rule))
        .as(rule.name())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(": " + rule.reason() + ": ");
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void aDoubtWarns(Rule<Evidence, Integer> rule) throws IOException {
    assertThat(read(rule).warnings())
        .as(rule.name())
        .anyMatch(warning -> warning.endsWith(rule.reason()));
  }
}
