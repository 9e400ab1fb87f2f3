package domset.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The elements that searches have found hard, for all to watch. It is advice, and changes no
 * answer. Any thread may use it.
 */
public final class Watchlist {
  private final Map<String, int[]> byWatcher = new ConcurrentHashMap<>();

  /** Notes the elements that somebody watches now, in the place of those that it did. */
  public void note(String watcher, int[] hard) {
    byWatcher.put(watcher, hard);
  }

  /** All that anybody watches, ascending. */
  public int[] all() {
    BitSet all = new BitSet();
    byWatcher.values().forEach(hard -> Arrays.stream(hard).forEach(all::set));
    return all.stream().toArray();
  }
}
