package domset.io.literal;

import domset.io.cells.Ends;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Lines;
import java.util.List;
import java.util.Map;

/** One edge of a list, with its attributes by keyword. */
record Link(Literal from, Literal to, Map<String, String> fields, long line) {
  /**
   * From a mapping with a source and a target, or from two names and perhaps a value or attributes.
   */
  static Link of(Literal edge, long outerLine, Lines lines) throws InputException {
    long line = edge.lineOr(outerLine);
    if (edge instanceof Literal.Mapping map) {
      Ends ends = Ends.named(map.keys().stream().map(key -> Headings.keyword(key.name())).toList());
      Literal from = ends == null ? map.get("u", "v") : map.values().get(ends.source());
      Literal to =
          ends == null
              ? map.get(map.get("u") == null ? "w" : "v")
              : map.values().get(ends.target());
      if (from != null && to != null) {
        return new Link(from, to, map.fieldsOfEdge(), line);
      }
    } else if (edge instanceof Literal.Sequence list && list.items().size() >= 2) {
      List<Literal> items = list.items();
      Literal last = items.get(items.size() - 1);
      boolean names =
          items.get(0).getClass() == items.get(1).getClass()
              && !(items.get(0) instanceof Literal.Mapping);
      if (names && items.size() == 2) {
        return new Link(items.get(0), last, Map.of(), line);
      }
      if (names && items.size() <= 4 && last instanceof Literal.Mapping attributes) {
        return new Link(items.get(0), items.get(1), attributes.fieldsOfEdge(), line);
      }
      if (names
          && items.size() == 3
          && last instanceof Literal.Scalar value
          && (value.isNumber() || (value.isValue() && !value.quoted()))) {
        return new Link(items.get(0), items.get(1), valued(value), line);
      }
    }
    throw lines.error(
        line,
        "expected an edge, as a pair or with a source and a target, found "
            + Lines.quote(
                edge instanceof Literal.Mapping map ? map.fields().toString() : edge.name()));
  }

  static Map<String, String> valued(Literal.Scalar value) {
    return Map.of("weight", value.text());
  }
}
