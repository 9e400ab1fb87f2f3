package domset.race.cluster;

import domset.cover.Model;
import domset.race.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * The race's protocol as it crosses a network that may lose any message. Each stands alone: a turn
 * carries all that its search needs, and an answer all that the search found. So a proof never
 * arrives without the cover that it rests on, and a loss costs one search's state and nothing else.
 */
sealed interface Message {
  /** A helper offers its threads. Repeated, as a sign of life. */
  record Hello(int threads, long heap) implements Message {}

  /** The coordinator's answer to that. */
  record Welcome() implements Message {}

  /** The coordinator has finished; a helper answers in kind. */
  record Goodbye() implements Message {}

  /** How to start a search. The model is left out once the helper should have it. */
  record Start(String algorithm, int index, long seed, int component, @Nullable Model model) {}

  /**
   * A grant, with the bounds; the cover is left out while the helper should have it, from any turn
   * on that component.
   */
  record Turn(
      long race,
      int id,
      @Nullable Start start,
      long lower,
      int @Nullable [] cover,
      Protocol.Grant grant)
      implements Message {}

  record Pause(long race, int id) implements Message {}

  record Stop(long race, int id) implements Message {}

  /** What a search has found, and the end of its slice, if that has come. */
  record Answer(
      long race, int id, int @Nullable [] cover, long lower, Protocol.@Nullable SliceEnded ended)
      implements Message {}

  /** The search is no more: it failed for this reason, or, given none, the helper never knew it. */
  record Gone(long race, int id, String reason) implements Message {}
}
