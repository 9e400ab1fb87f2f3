package domset.search;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the searches of one component have in common on one machine. Any thread may use it. */
public final class Shared {
  private final Map<Class<?>, Object> parts = new HashMap<>();

  /**
   * What was costly to find, for a checkpoint to keep. It is advice and changes no answer. A key
   * names the layout of its bytes too, so a new layout needs a new key.
   */
  public final Map<String, byte[]> notes = new ConcurrentHashMap<>();

  /** The latest, once there is any. */
  public volatile @Nullable Guidance guidance;

  /** Whether a narrow cut through the component has been found. */
  public volatile boolean isMap;

  /** Left by a search that has ended, for whichever hears of a better cover. */
  public volatile @Nullable Narrower narrower;

  /** The one object of this type, made by whoever asks first. */
  public synchronized <T> T get(Class<T> type, Supplier<T> first) {
    return type.cast(parts.computeIfAbsent(type, missing -> first.get()));
  }
}
