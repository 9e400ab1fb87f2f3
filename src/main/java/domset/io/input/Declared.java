package domset.io.input;

import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Names;
import java.util.LinkedHashMap;
import java.util.Map;

/** The vertices of a format that declares each one. An edge may come first, but not invent one. */
public final class Declared {
  private final Lines lines;
  private final Names names = new Names();
  private final Map<String, Long> awaited = new LinkedHashMap<>();

  public Declared(Lines lines) {
    this.lines = lines;
  }

  public int declare(String id, long line) throws InputException {
    if (names.contains(id) && awaited.remove(id) == null) {
      throw lines.error(line, "the node " + Lines.quote(id) + " is declared twice");
    }
    return names.number(id);
  }

  public int use(String id, long line) {
    if (!names.contains(id)) {
      awaited.put(id, line);
    }
    return names.number(id);
  }

  public Names complete() throws InputException {
    if (!awaited.isEmpty()) {
      Map.Entry<String, Long> first = awaited.entrySet().iterator().next();
      throw lines.error(
          first.getValue(),
          "this edge names " + Lines.quote(first.getKey()) + ", which is no node");
    }
    return names;
  }
}
