package domset.cli.result;

import domset.Result;
import java.io.IOException;
import java.io.Writer;

/** A row for every vertex: a node table for Gephi or Cytoscape. */
final class CsvResult {
  private CsvResult() {}

  static void write(Result result, Writer out) throws IOException {
    VertexTable table = new VertexTable(result);
    Csv.write(table.columns(), out);
    for (int v = 0; v < table.rows(); v++) {
      Csv.write(table.row(v).values().stream().map(Object::toString).toList(), out);
    }
  }
}
