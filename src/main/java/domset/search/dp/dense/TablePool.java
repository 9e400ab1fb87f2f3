package domset.search.dp.dense;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hands used tables out again. A fresh one must be zeroed, and its pages faulted in, which can take
 * several times as long as filling it. Contents are whatever was left.
 */
public final class TablePool {
  private final List<Deque<long[]>> free =
      Stream.<Deque<long[]>>generate(ArrayDeque::new).limit(Elimination.WIDEST_STORED).toList();

  long[] take(int wordBits) {
    long[] table = poll(wordBits);
    return table != null ? table : new long[1 << wordBits];
  }

  private synchronized long @Nullable [] poll(int wordBits) {
    return free.get(wordBits).poll();
  }

  synchronized void give(long[] table) {
    free.get(Integer.numberOfTrailingZeros(table.length)).push(table);
  }
}
