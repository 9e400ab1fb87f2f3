package domset.search.dp;

import domset.search.Shared;
import domset.util.Packer;
import java.nio.ByteBuffer;
import java.util.Optional;

/** The best order of elimination and the time spent on planning, as a checkpoint keeps them. */
record OrderNote(int[] order, double seconds) {
  static final String OF_SETS = "dp order of sets";
  static final String OF_ELEMENTS = "dp order of elements";

  void leave(Shared shared, String key) {
    Packer out = new Packer();
    out.putInts(order);
    out.room(8).putDouble(seconds);
    shared.notes.put(key, out.bytes());
  }

  static Optional<OrderNote> find(Shared shared, String key) {
    return Optional.ofNullable(shared.notes.get(key))
        .map(bytes -> new Packer(ByteBuffer.wrap(bytes)))
        .map(in -> new OrderNote(in.ints(), in.in().getDouble()));
  }
}
