package domset.graph;

import domset.util.IntList;
import domset.util.Marks;

/** The vertices within some steps of one, found again and again in the same space. Internal. */
public final class Ball {
  private final int vertexCount;
  private final Marks seen;
  private final IntList ball = new IntList();

  public Ball(int vertexCount) {
    this.vertexCount = vertexCount;
    seen = new Marks(vertexCount);
  }

  /** Breadth first, from the centre itself. The list is valid until the next call. */
  public IntList around(Graph graph, int centre, int steps) {
    seen.clear();
    seen.add(centre);
    ball.clear();
    ball.add(centre);
    for (int step = 0, head = 0;
        step < steps && head < ball.size() && ball.size() < vertexCount;
        step++) {
      for (int end = ball.size(); head < end && ball.size() < vertexCount; head++) {
        int v = ball.get(head);
        for (int i = 0; i < graph.degree(v); i++) {
          if (seen.add(graph.neighbor(v, i))) {
            ball.add(graph.neighbor(v, i));
          }
        }
      }
    }
    return ball;
  }
}
