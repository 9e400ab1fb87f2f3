package domset.io.input;

import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.ValueChoice;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** What the user must be told about a reading, gathered as it goes. */
public final class Notes {
  final Set<String> warnings = new LinkedHashSet<>();
  final List<String> parts = new ArrayList<>();
  final Set<String> columns = new LinkedHashSet<>();
  private final Lines lines;

  public Notes(Lines lines) {
    this.lines = lines;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Names a part of the file that was used, for the line that says how it was read. */
  public void used(String part) {
    parts.add(part);
  }

  /** Notes a column or an attribute that was used. */
  public void column(String name) {
    columns.add(name);
  }

  /** The one that was chosen. Its rivals get a warning, and its equals a refusal. */
  public int settle(
      ValueChoice choice, IntFunction<String> names, String what, String remedy, long line)
      throws InputException {
    List<String> equals = choice.equals().stream().map(names::apply).toList();
    if (equals.size() > 1) {
      throw lines.error(
          line,
          "the " + what + " may be any of " + Lines.quote(equals) + "; pick one with " + remedy);
    }
    if (!choice.others().isEmpty()) {
      warn(
          "the "
              + what
              + " are from "
              + Lines.quote(equals)
              + ", and not from "
              + Lines.quote(choice.others().stream().map(names::apply).toList())
              + "; pick another with "
              + remedy);
    }
    return choice.equals().get(0);
  }
}
