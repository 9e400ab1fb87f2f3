package domset.race.cluster;

import domset.cover.SetCover;
import domset.race.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * The race's protocol as it crosses a network that may lose any message. Each stands alone: a turn
 * carries all that its lane needs, and an answer all that the lane found. So a proof never arrives
 * without the cover that it rests on, and a loss costs one lane's state and nothing else.
 */
sealed interface Message {
  /** A helper offers its threads. Repeated, as a sign of life. */
  record Hello(int threads) implements Message {}

  /** The coordinator's answer to that. */
  record Welcome() implements Message {}

  /** The coordinator has finished; a helper answers in kind. */
  record Goodbye() implements Message {}

  /** How to start a lane. The problem is left out once the helper should have it. */
  record Start(String algorithm, int index, long seed, int component, @Nullable SetCover problem) {}

  /** A grant, with the bounds; the cover is left out while the helper should have it. */
  record Turn(
      long race,
      int lane,
      @Nullable Start start,
      int lower,
      int @Nullable [] cover,
      Protocol.Grant grant)
      implements Message {}

  record Pause(long race, int lane) implements Message {}

  record Stop(long race, int lane) implements Message {}

  /** What a lane has found, and the end of its slice, if that has come. */
  record Answer(
      long race, int lane, int @Nullable [] cover, int lower, Protocol.@Nullable SliceEnded ended)
      implements Message {}

  /** The lane is no more: it failed for this reason, or, given none, the helper never knew it. */
  record Gone(long race, int lane, String reason) implements Message {}
}
