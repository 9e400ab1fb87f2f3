package domset.certificate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a part's tree. Its assumption is that at least one of a group of classes is chosen, or
 * that none is. Where one is, the first of them can stand in for the others.
 */
final class Node {
  final @Nullable Node parent;
  final int[] group;
  final boolean takes;
  final int depth;

  /** Room that is set aside for its lines, until it is closed. */
  final long bytes;

  /** Both or none. */
  List<Node> children = List.of();

  /** The best that is known for this node itself. */
  Prices prices = Prices.NONE;

  /** Where its relaxation starts from. */
  Pricing.@Nullable Start start;

  /** The line of the contradiction that closes it, or zero. */
  int contradiction;

  /** The bound that its subtree can prove. Only for closing the tree. */
  long reach;

  private int assumption;

  Node(@Nullable Node parent, int[] group, boolean takes, long bytes) {
    this.parent = parent;
    this.group = group;
    this.takes = takes;
    this.bytes = bytes;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** From the root's child down to this one. */
  Node[] path() {
    Node[] path = new Node[depth];
    for (Node node = this; node.parent != null; node = node.parent) {
      path[node.depth - 1] = node;
    }
    return path;
  }

  synchronized int assumptionLine(Part part, Derivations lines) {
    if (assumption == 0) {
      assumption =
          lines.assume(takes ? 'G' : 'L', takes ? 1 : 0, Terms.of(part.expand(group, i -> 1)));
    }
    return assumption;
  }
}
