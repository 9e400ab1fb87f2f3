package domset.io.literal;

import domset.io.text.InputException;
import domset.io.text.Limits;
import domset.io.text.Lines;
import domset.io.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Parses JSON, and what Python prints, which no library reads: tuples, sets, single quotes, bare
 * words, NumPy's arrays without commas, and wrappers such as {@code EdgeView(...)}. Nothing is run.
 */
final class LiteralParser {
  // Names and keys repeat, so one object serves each of the first many.
  private static final int MOST_SHARED = 1 << 20;
  private static final char END = 0;

  private final Lines lines;
  private final Map<Literal, Literal> shared = new HashMap<>();
  private String line = "";
  private int at;

  LiteralParser(Lines lines) {
    this.lines = lines;
  }

  /** The whole text. Several values make a list, and several assignments a mapping. */
  Literal document(Pattern opening) throws IOException {
    boolean blank = peek() == END;
    while (peek() != END && !opening.matcher(line).lookingAt()) {
      at = line.length();
    }
    if (!blank && peek() == END) {
      throw lines.error("no line up to this last one opens a list or a mapping");
    }
    long first = lines.number();
    List<Literal> names = new ArrayList<>();
    List<Literal> values = new ArrayList<>();
    while (peek() != END) {
      Literal value = value(1);
      if (take('=')) {
        names.add(value);
        value = value(1);
      }
      values.add(value);
      while (peek() == ',' || peek() == ';') {
        at++;
      }
    }
    if (values.size() == 1) {
      return values.get(0);
    }
    return names.size() == values.size()
        ? new Literal.Mapping(names, values, first)
        : new Literal.Sequence(values, false, first);
  }

  private Literal value(int depth) throws IOException {
    if (depth > Limits.NESTING) {
      throw lines.error("the nesting is deeper than the limit of " + Limits.NESTING);
    }
    char first = peek();
    if (first == '[' || first == '(' || first == '{') {
      return container(depth);
    }
    if (first == '"' || first == '\'') {
      return share(string());
    }
    int from = at;
    at = first == '<' ? Math.max(at, line.indexOf('>', at)) : at;
    while (at < line.length()
        && line.charAt(at) > ' '
        && ",:;=()[]{}\"'".indexOf(line.charAt(at)) < 0) {
      at++;
    }
    if (at == from) {
      throw unexpected("a value");
    }
    String word = line.substring(from, at);
    if (word.equals("...")) {
      throw lines.error("'...' stands for values that were not printed; save all of them");
    }
    if (line.startsWith("(", at)) {
      return argument((Literal.Sequence) container(depth));
    }
    return share(
        word.equals("u") && line.startsWith("'", at) ? string() : new Literal.Scalar(word, false));
  }

  /** What a call wraps: its first container, or else its first value. */
  private static Literal argument(Literal.Sequence call) {
    return call.items().stream()
        .filter(item -> !(item instanceof Literal.Scalar))
        .findFirst()
        .orElse(call.items().size() == 1 ? call.items().get(0) : call);
  }

  private Literal container(int depth) throws IOException {
    long opened = lines.number();
    char close = ")]}".charAt("([{".indexOf(line.charAt(at++)));
    List<Literal> keys = new ArrayList<>();
    List<Literal> values = new ArrayList<>();
    while (!take(close)) {
      if (peek() == END) {
        throw lines.error(
            "the file ends before the '" + close + "' for line " + opened + ", so it is cut short");
      }
      Literal value = value(depth + 1);
      if (close == '}' && take(':')) {
        keys.add(value);
        value = value(depth + 1);
      } else if (close == ')' && take('=')) {
        value = value(depth + 1);
      }
      values.add(value);
      if (!keys.isEmpty() && keys.size() != values.size()) {
        throw unexpected("a key and a colon");
      }
      if (peek() == ',') {
        at++;
      }
    }
    return close == '}' && keys.size() == values.size()
        ? new Literal.Mapping(List.copyOf(keys), List.copyOf(values), opened)
        : new Literal.Sequence(List.copyOf(values), close == ')', opened);
  }

  private Literal.Scalar string() throws InputException {
    char quote = line.charAt(at++);
    StringBuilder text = new StringBuilder();
    while (at < line.length()) {
      char c = line.charAt(at++);
      if (c == quote) {
        return new Literal.Scalar(Names.composed(text.toString()), true);
      }
      text.appendCodePoint(c == '\\' && at < line.length() ? escaped() : c);
    }
    throw lines.error("this string never ends");
  }

  private int escaped() throws InputException {
    char c = line.charAt(at++);
    int digits = c == 'x' ? 2 : c == 'u' ? 4 : c == 'U' ? 8 : 0;
    if (digits == 0) {
      return "bfnrt".indexOf(c) < 0 ? c : "\b\f\n\r\t".charAt("bfnrt".indexOf(c));
    }
    String hex = line.substring(at, Math.min(line.length(), at + digits));
    if (!hex.matches("\\p{XDigit}{" + digits + "}")
        || Long.parseLong(hex, 16) > Character.MAX_CODE_POINT) {
      throw unexpected("the digits of a character");
    }
    at += digits;
    return Integer.parseInt(hex, 16);
  }

  private Literal share(Literal scalar) {
    Literal known =
        shared.size() < MOST_SHARED ? shared.putIfAbsent(scalar, scalar) : shared.get(scalar);
    return known == null ? scalar : known;
  }

  private boolean take(char mark) throws IOException {
    boolean found = peek() == mark;
    at += found ? 1 : 0;
    return found;
  }

  /** The next character that is no blank and in no comment. */
  private char peek() throws IOException {
    while (true) {
      if (at >= line.length()) {
        if (!lines.next()) {
          return END;
        }
        line = lines.text();
        at = line.startsWith("```") ? line.length() : 0;
      } else if (line.charAt(at) == '#' || line.startsWith("//", at)) {
        at = line.length();
      } else if (line.charAt(at) <= ' ') {
        at++;
      } else {
        return line.charAt(at);
      }
    }
  }

  private InputException unexpected(String wanted) {
    return lines.error(
        "expected "
            + wanted
            + ", found "
            + (at >= line.length() ? "the end of the file" : Lines.quote(line.substring(at))));
  }
}
