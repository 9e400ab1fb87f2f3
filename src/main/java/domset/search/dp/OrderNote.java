package domset.search.dp;

import domset.search.Shared;
import domset.util.Packer;
import java.nio.ByteBuffer;
import java.util.Optional;

/** The best order of elimination and the time spent on planning, as a checkpoint keeps them. */
record OrderNote(int[] order, double seconds) {
  private static final String KEY = "dp order of elements";

  void leave(Shared shared) {
    Packer out = new Packer();
    out.putInts(order);
    out.room(8).putDouble(seconds);
    shared.notes.put(KEY, out.bytes());
  }

  static Optional<OrderNote> find(Shared shared) {
    return Optional.ofNullable(shared.notes.get(KEY))
        .map(bytes -> new Packer(ByteBuffer.wrap(bytes)))
        .map(in -> new OrderNote(in.ints(), in.in().getDouble()));
  }
}
