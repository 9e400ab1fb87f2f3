package domset.race.cluster;

import static java.util.Objects.requireNonNull;

import domset.race.protocol.Protocol;
import domset.race.protocol.SearchRunner;
import domset.race.protocol.SearchSpec;
import domset.search.Bounds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The workers of one helper in one race. Starts and bounds ride on the next grant, which is when a
 * worker would first use them.
 */
final class RemoteRunner implements SearchRunner {
  private static final class Member {
    final SearchSpec spec;
    Bounds bounds;
    int grants;

    Member(SearchSpec spec) {
      this.spec = spec;
      bounds = spec.bounds();
    }
  }

  private final long race;
  private final Consumer<Message> channel;
  private final Map<Integer, Member> members = new HashMap<>();

  /** The components that the helper should have, each with the size of its latest cover there. */
  private final Map<Integer, Long> sent = new HashMap<>();

  RemoteRunner(long race, Consumer<Message> channel) {
    this.race = race;
    this.channel = channel;
  }

  @Override
  public void start(SearchSpec spec) {
    members.put(spec.id(), new Member(spec));
  }

  @Override
  public void tell(int id, Protocol.Order order) {
    Member member = requireNonNull(members.get(id));
    if (order instanceof Protocol.Improved improved) {
      member.bounds = improved.bounds();
    } else if (order instanceof Protocol.Grant grant) {
      Bounds bounds = member.bounds;
      Long known = sent.get(member.spec.component());
      boolean newer = known == null || bounds.upper() < known;
      channel.accept(
          new Message.Turn(
              race,
              id,
              member.grants++ > 0 ? null : startOf(member.spec, known == null),
              bounds.lower(),
              newer ? bounds.cover() : null,
              grant));
      // Only a start brings the component.
      if (newer && (known != null || member.grants == 1)) {
        sent.put(member.spec.component(), bounds.upper());
      }
    } else {
      channel.accept(new Message.Pause(race, id));
    }
  }

  private static Message.Start startOf(SearchSpec spec, boolean first) {
    return new Message.Start(
        spec.algorithm().name(),
        spec.index(),
        spec.seed(),
        spec.component(),
        first ? spec.model() : null);
  }

  @Override
  public void stop(int id) {
    Member member = requireNonNull(members.remove(id));
    // One that never answered may have lacked its component, so the next one brings it again.
    if (member.grants <= 1) {
      sent.remove(member.spec.component());
    }
    channel.accept(new Message.Stop(race, id));
  }

  /** A helper's message as the reports that a local worker would have sent, covers first. */
  static List<Protocol.Report> reports(Message message, long race) {
    List<Protocol.Report> reports = new ArrayList<>();
    if (message instanceof Message.Answer answer && answer.race() == race) {
      if (answer.cover() != null) {
        reports.add(new Protocol.Found(answer.id(), answer.cover()));
      }
      if (answer.lower() > 0) {
        reports.add(new Protocol.Proved(answer.id(), answer.lower()));
      }
      if (answer.ended() != null) {
        reports.add(answer.ended());
      }
    } else if (message instanceof Message.Gone gone && gone.race() == race) {
      reports.add(
          gone.reason().isEmpty()
              ? new Protocol.Lost(gone.id())
              : new Protocol.Failed(
                  gone.id(),
                  gone.reason().startsWith(OutOfMemoryError.class.getName())
                      ? new OutOfMemoryError()
                      : new IOException(gone.reason())));
    }
    return reports;
  }
}
