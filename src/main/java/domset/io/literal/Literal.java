package domset.io.literal;

import domset.io.text.Headings;
import domset.io.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value of JSON or of Python. */
sealed interface Literal {
  /** A string, a number or a bare word. */
  record Scalar(String text, boolean quoted) implements Literal {
    boolean isNull() {
      return !quoted
          && (text.equals("null") || text.equals("None") || text.equalsIgnoreCase("nan"));
    }

    /** Whether it may stand for the value of an edge, as null and Infinity may too. */
    boolean isValue() {
      return isNumber() || Numbers.isGap(text);
    }

    boolean isNumber() {
      return !quoted && Numbers.isNumber(text);
    }
  }

  /** A list, a tuple or a set. */
  record Sequence(List<Literal> items, boolean isTuple, long line) implements Literal {}

  record Mapping(List<Literal> keys, List<Literal> values, long line) implements Literal {
    /** The value of the first of these keys that it has, in any case. */
    @Nullable Literal get(String... names) {
      for (String name : names) {
        for (int i = 0; i < keys.size(); i++) {
          if (keys.get(i) instanceof Scalar key && key.text().equalsIgnoreCase(name)) {
            return values.get(i);
          }
        }
      }
      return null;
    }

    /** Its plain values by keyword, with those of the mappings in which tools keep attributes. */
    Map<String, String> fields() {
      return fields(false);
    }

    /** The same for an edge, whose value may be null. */
    Map<String, String> fieldsOfEdge() {
      return fields(true);
    }

    private Map<String, String> fields(boolean withNulls) {
      Map<String, String> fields = new LinkedHashMap<>();
      for (int i = 0; i < keys.size(); i++) {
        String key = keys.get(i) instanceof Scalar name ? Headings.keyword(name.text()) : "";
        if (values.get(i) instanceof Scalar value && (withNulls || !value.isNull())) {
          fields.put(key, value.text());
        } else if (values.get(i) instanceof Mapping inner
            && List.of("attributes", "metadata", "position", "properties").contains(key)) {
          inner.fields(withNulls).forEach(fields::putIfAbsent);
        } else if (values.get(i) instanceof Sequence place
            && key.equals("pos")
            && place.items().size() > 1) {
          fields.put("x", place.items().get(0).name());
          fields.put("y", place.items().get(1).name());
        }
      }
      return fields;
    }
  }

  /** As the name of a vertex: a tuple is written as Python prints it. A mapping has none. */
  default String name() {
    if (this instanceof Sequence tuple) {
      return tuple.items().stream()
          .map(
              item ->
                  item instanceof Scalar word && word.quoted()
                      ? "'" + word.text() + "'"
                      : item.name())
          .collect(Collectors.joining(", ", "(", ")"));
    }
    return this instanceof Scalar scalar ? scalar.text() : "";
  }

  /** Where it opens. A scalar does not know. */
  default long lineOr(long otherwise) {
    return this instanceof Sequence sequence
        ? sequence.line()
        : this instanceof Mapping mapping ? mapping.line() : otherwise;
  }
}
