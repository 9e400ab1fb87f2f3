package domset.solve;

import java.util.BitSet;

/**
 * What is known of each set: whether an optimum with it has been seen, and one without; and whether
 * it is proven that no optimum shows more.
 */
public record Roles(BitSet seenIn, BitSet seenOut, BitSet settled) {
  boolean isOpen(int set) {
    return !settled.get(set) && !(seenIn.get(set) && seenOut.get(set));
  }
}
