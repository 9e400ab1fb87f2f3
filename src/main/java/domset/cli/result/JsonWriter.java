package domset.cli.result;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes JSON in ASCII, so that nothing in it can act on a terminal. A library takes longer to load
 * than a small graph to solve.
 */
public final class JsonWriter {
  private final Writer out;
  private boolean needsComma;

  public JsonWriter(Writer out) {
    this.out = out;
  }

  /** Opens an object or an array. */
  public void open(char bracket) throws IOException {
    separate();
    out.write(bracket);
  }

  public void close(char bracket) throws IOException {
    out.write(bracket);
    needsComma = true;
  }

  void name(String name) throws IOException {
    value(name);
    out.write(':');
    needsComma = false;
  }

  public void field(String name, Object value) throws IOException {
    name(name);
    value(value);
  }

  /** A text, a number, a truth value, or a list or a map of those. */
  void value(Object value) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      open('{');
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        field(field.getKey().toString(), field.getValue());
      }
      close('}');
      return;
    }
    if (value instanceof List<?> items) {
      open('[');
      for (Object item : items) {
        value(item);
      }
      close(']');
      return;
    }
    separate();
    if (value instanceof String text) {
      quote(text);
    } else {
      out.write(value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString());
    }
    needsComma = true;
  }

  private void separate() throws IOException {
    if (needsComma) {
      out.write(',');
    }
    needsComma = false;
  }

  private void quote(String text) throws IOException {
    out.write('"');
    int written = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean mark = c == '"' || c == '\\';
      if (mark || c < ' ' || c > '~') {
        out.write(text, written, i - written);
        out.write(
            mark
                ? "\\" + c
                : "\\u" + Integer.toHexString(0x10000 | c).substring(1).toUpperCase(Locale.ROOT));
        written = i + 1;
      }
    }
    out.write(text, written, text.length() - written);
    out.write('"');
  }
}
