package domset.checkpoint;

import domset.graph.Amounts;
import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Question;
import domset.util.Digests;
import domset.util.Packer;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Digests of a graph and of what is asked of it. They depend on the question alone, and not on how
 * a release models it. A change here changes the format of checkpoints.
 */
record Identity(byte[] graph, byte[] question) {
  static Identity of(Question question) {
    return new Identity(ofGraph(question.graph()), ofQuestion(question));
  }

  private static byte[] ofGraph(Graph graph) {
    MessageDigest digest = Digests.sha256();
    ByteBuffer block =
        ByteBuffer.allocate(1 << 16)
            .putInt(graph.isDirected() ? 1 : 0)
            .putInt(Attributes.of(graph).sites());
    for (int v = 0; v < graph.vertexCount(); v++) {
      byte[] name = graph.name(v).getBytes(StandardCharsets.UTF_8);
      for (int i = -2; i < graph.degree(v); i++) {
        block.putInt(i == -2 ? name.length : i == -1 ? graph.degree(v) : graph.neighbor(v, i));
        if (!block.hasRemaining() || i == graph.degree(v) - 1) {
          digest.update(block.flip());
          block.clear();
        }
      }
      digest.update(name);
    }
    return digest.digest();
  }

  private static byte[] ofQuestion(Question question) {
    Packer out = new Packer();
    List.of(question.total(), question.global(), question.connected(), question.independent())
        .forEach(out::putFlag);
    out.putInts(new int[] {question.distance(), question.tuple(), question.outside()});
    out.putLongs(question.included().toLongArray());
    out.putLongs(question.excluded().toLongArray());
    out.putInts(
        IntStream.range(0, question.graph().vertexCount())
            .filter(v -> !question.needs(v))
            .toArray());
    putDecimal(question.budget(), out);
    for (Amounts amounts : Arrays.asList(question.costs(), question.values())) {
      putDecimal(amounts == null ? null : amounts.unit(), out);
      out.putLongs(amounts == null ? new long[0] : amounts.units());
    }
    return Digests.sha256().digest(out.bytes());
  }

  private static void putDecimal(@Nullable BigDecimal value, Packer out) {
    out.putText(value == null ? "" : value.stripTrailingZeros().toString());
  }
}
