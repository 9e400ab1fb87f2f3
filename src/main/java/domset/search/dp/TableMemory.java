package domset.search.dp;

import domset.util.MemoryBudget;
import java.util.concurrent.atomic.AtomicLong;

/** The memory that the tables of all eliminations in the process may hold at once. */
record TableMemory(long limit) {
  // One account for the process, as all solves share one heap.
  private static final AtomicLong RESERVED = new AtomicLong();

  /**
   * Tables without which a component makes no headway need only fit in the limit; more must suit
   * the process too.
   */
  boolean reserve(long bytes, boolean needed) {
    if (!needed && !MemoryBudget.PROCESS.hasRoom(bytes)) {
      return false;
    }
    if (take(bytes) > limit && bytes > 0) {
      release(bytes);
      return false;
    }
    return true;
  }

  /** Whatever the limit, as for tables that exist already. Returns all that is now reserved. */
  long take(long bytes) {
    MemoryBudget.PROCESS.take(bytes);
    return RESERVED.addAndGet(bytes);
  }

  void release(long bytes) {
    RESERVED.addAndGet(-bytes);
    MemoryBudget.PROCESS.release(bytes);
  }
}
