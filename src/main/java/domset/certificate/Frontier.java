package domset.certificate;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The open nodes of all trees, by the room that their lines may take. Their memory and the time to
 * close them grow with that, so beyond a limit the trees are searched depth first.
 */
final class Frontier {
  // Closing so much takes about half a second.
  private static final long MOST_BYTES = 256 << 20;

  private final Derivations lines;
  private final long crowd;
  private final long most = Runtime.getRuntime().maxMemory();
  private final AtomicLong bytes = new AtomicLong();

  Frontier(Derivations lines, long fileBytes) {
    this.lines = lines;
    crowd = Math.min(MOST_BYTES, Math.min(fileBytes, most) / 4);
  }

  /** Says whether there is room. */
  boolean enter(long room) {
    boolean fits = bytes.get() + room < most && lines.reserve(room);
    bytes.addAndGet(fits ? room : 0);
    return fits;
  }

  void leave(long room) {
    lines.release(room);
    bytes.addAndGet(-room);
  }

  boolean isCrowded() {
    return bytes.get() > crowd;
  }

  /** About what closing them all would write: far less than is set aside, and seldom for all. */
  long likelyBytes() {
    return Math.min(bytes.get(), 2 * crowd) / 4;
  }
}
