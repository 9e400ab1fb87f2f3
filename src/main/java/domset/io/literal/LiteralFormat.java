package domset.io.literal;

import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formats that are one value of JSON or Python. Its shape tells which, whichever was named. */
public enum LiteralFormat implements Format {
  JSON,
  PYTHON,
  NODE_LINK,
  CYTOSCAPE,
  GEOJSON;

  private static final Pattern OPENING =
      Pattern.compile(
          "\\s*+(?:(?:(?:const|let|var) )?[\\w.]++\\s*+=\\s*+)?(?:[A-Za-z][\\w.]*+\\((?=[\\[({<]))?[\\[({<]");

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public List<String> otherNames() {
    return this == CYTOSCAPE ? List.of("cyjs") : List.of();
  }

  @Override
  public boolean announcedBy(Input input) {
    List<String> rows =
        input.sample().lines().stream()
            .filter(row -> !row.isBlank() && !row.matches("\\s*(#|//|%|```).*"))
            .limit(3)
            .toList();
    // A title may come first.
    int first = rows.size() > 1 && rows.get(0).matches("[\\p{L}\\s.']+:?") ? 1 : 0;
    if (rows.isEmpty() || !opens(rows.get(first), rows.size() == first + 1)) {
      return false;
    }
    String text = String.join("", rows);
    return this
        == (text.stripLeading().matches("(?s)[\\[{].*")
                && !text.contains("'")
                && !text.matches("(?s)[^\"]*[(:].*")
            ? JSON
            : PYTHON);
  }

  /** A bracket opens a value, unless it only opens the first of a row of names. */
  private static boolean opens(String row, boolean isOnly) {
    Matcher opening = OPENING.matcher(row);
    if (!opening.lookingAt() || row.stripLeading().startsWith("<")) {
      return false;
    }
    int at = opening.end();
    if (!row.substring(0, at - 1).isBlank()) {
      return true;
    }
    for (int depth = 1; depth > 0; at++) {
      if (at == row.length()) {
        return true;
      }
      depth += "([{".indexOf(row.charAt(at)) >= 0 ? 1 : ")]}".indexOf(row.charAt(at)) >= 0 ? -1 : 0;
    }
    String group = row.substring(0, at);
    String rest = row.substring(at).strip();
    boolean several =
        group.contains(",")
            || group.contains(":")
            || group.strip().length() == 2
            || group.matches("[^\\p{L}]*");
    long more = rest.chars().filter(c -> c == group.strip().charAt(0)).count();
    return group.contains("\":")
        || (several
            && (rest.matches("[,;]?\\s*(#.*)?")
                || (more > 0
                    && (rest.endsWith(",") || (isOnly && (more > 1 || rest.startsWith(",")))))));
  }

  @Override
  public Loaded read(Input input) throws IOException {
    Lines lines = input.lines();
    Literal document = new LiteralParser(lines).document(OPENING);
    if (document instanceof Literal.Mapping fields && GeoJsonReader.fits(fields)) {
      return new GeoJsonReader(lines, input.options()).read(fields);
    }
    NodeLinkReader nodeLink = new NodeLinkReader(lines, input.options());
    if (nodeLink.collect(document)) {
      return nodeLink.read();
    }
    return new PlainValuesReader(lines, input.options(), this == PYTHON ? PYTHON : JSON)
        .read(document);
  }
}
