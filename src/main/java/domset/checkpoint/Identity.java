package domset.checkpoint;

import static java.util.Objects.requireNonNull;

import domset.graph.Amounts;
import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Lengths;
import domset.graph.Points;
import domset.graph.Question;
import domset.graph.Reaches;
import domset.util.Digests;
import domset.util.IntList;
import domset.util.Packer;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Digests of a graph and of what is asked of it. They depend on the question alone, and not on how
 * a release models it. A change here changes the format of checkpoints.
 */
record Identity(byte[] graph, byte[] question) {
  /**
   * Version 1 went by the pairs within a radius. Later ones go by what gives them, which is less.
   */
  static Identity of(Question question, int version) {
    Graph graph = question.graph();
    boolean byPairs = version == 1 || !Attributes.of(graph).hasRadius();
    return new Identity(byPairs ? ofPairs(graph) : ofPlaces(graph), ofQuestion(question));
  }

  private static byte[] ofPlaces(Graph graph) {
    Attributes attributes = Attributes.of(graph);
    Packer out = new Packer();
    out.room(12).putDouble(attributes.radius()).putInt(attributes.sites());
    out.putFlag(graph.isDirected());
    IntStream.range(0, graph.vertexCount()).forEach(v -> out.putText(graph.name(v)));
    Lengths lengths = attributes.lengths();
    if (lengths != null) {
      lengths.pack(out);
    } else {
      Points points = requireNonNull(attributes.points());
      out.putFlag(points.onGlobe());
      Stream.of(points.x(), points.y())
          .forEach(
              axis ->
                  out.putLongs(Arrays.stream(axis).mapToLong(Double::doubleToLongBits).toArray()));
    }
    return Digests.sha256().digest(out.bytes());
  }

  private static byte[] ofPairs(Graph graph) {
    Reaches reaches = Reaches.of(graph, 1);
    MessageDigest digest = Digests.sha256();
    ByteBuffer block =
        ByteBuffer.allocate(1 << 16)
            .putInt(graph.isDirected() ? 1 : 0)
            .putInt(Attributes.of(graph).sites());
    for (int v = 0; v < graph.vertexCount(); v++) {
      byte[] name = graph.name(v).getBytes(StandardCharsets.UTF_8);
      IntList near = reaches.from(v);
      near.sort(1);
      for (int i = -1; i < near.size(); i++) {
        block.putInt(i == -1 ? name.length : i == 0 ? near.size() - 1 : near.get(i));
        if (!block.hasRemaining() || i == near.size() - 1) {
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
    // Only where they are asked, as version 1 had neither.
    if (question.centres() > 0 || question.share() != null) {
      out.putInts(new int[] {question.centres()});
      putDecimal(question.share(), out);
    }
    return Digests.sha256().digest(out.bytes());
  }

  private static void putDecimal(@Nullable BigDecimal value, Packer out) {
    out.putText(value == null ? "" : value.stripTrailingZeros().toString());
  }
}
