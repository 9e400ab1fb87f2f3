package domset.cli.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  private static final Option FILE = Option.parameter("FILE", "A file.");
  private static final Option SEED = new Option("--seed", "N", "A seed. ".repeat(30).strip());
  private static final Option YES = Option.flag("--header", "Yes.");
  private static final Option NO = Option.flag("--no-header", "No.");
  private static final Syntax SYNTAX =
      new Syntax(
          "test", "Tests.", List.of(FILE), 1, List.of(new Syntax.Group("Options", SEED, YES, NO)));

  private static String read(String line) {
    Arguments given = Arguments.parse(SYNTAX, List.of(line.split(" ", -1)));
    return given.text(FILE) + " " + given.integer(SEED, 1) + " " + given.choice(YES, NO);
  }

  @ParameterizedTest
  @CsvSource({
    "a,a 1 null",
    "- --seed 5,- 5 null",
    "--seed=5 --seed -7 a,a -7 null",
    "-- --seed,--seed 1 null",
    "a=b --header,a=b 1 true",
    "a --header --no-header,a 1 false",
    "a --no-header --header=FALSE,a 1 false",
    "-h,null 1 null"
  })
  void reads(String line, String meaning) {
    assertThat(read(line)).isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource({
    "--header,FILE is missing",
    "a b,one argument too many",
    "a --sead=1,--sead",
    "a --seed,needs a value",
    "a --seed --header,needs a value",
    "a --seed x,whole number",
    "a --seed 4294967297,too large",
    "a --header=7,true or false"
  })
  void refuses(String line, String cause) {
    assertThatThrownBy(() -> read(line))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theHelpFitsATerminal() {
    assertThat(SYNTAX.help()).contains("test [OPTIONS] FILE", "--seed=N");
    assertThat(SYNTAX.help().lines()).allMatch(line -> line.length() <= 80);
  }
}
