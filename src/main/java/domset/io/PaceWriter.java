package domset.io;

import domset.graph.Graph;
import java.io.IOException;
import java.io.Writer;

/** Writes a graph in the PACE 2025 format. */
public final class PaceWriter {
  private PaceWriter() {}

  public static void write(Graph graph, String comment, Writer out) throws IOException {
    out.write("c " + comment + "\np ds " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        if (graph.neighbor(v, i) > v) {
          out.write((v + 1) + " " + (graph.neighbor(v, i) + 1) + "\n");
        }
      }
    }
  }
}
