package domset.race.cluster;

import static java.util.Objects.requireNonNull;

import domset.race.Crew;
import domset.race.Job;
import domset.race.Protocol;
import domset.search.Bounds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The workers of one helper in one race. Starts and bounds ride on the next grant, which is when a
 * worker would first use them.
 */
final class RemoteCrew implements Crew {
  private static final class Member {
    final Job job;
    Bounds bounds;
    boolean started;
    int coverSent = Integer.MAX_VALUE;

    Member(Job job) {
      this.job = job;
      bounds = job.bounds();
    }
  }

  private final long race;
  private final Consumer<Message> channel;
  private final Map<Integer, Member> members = new HashMap<>();

  /** The components that the helper should have: it keeps one while it has a lane on it. */
  private final Set<Integer> sent = new HashSet<>();

  RemoteCrew(long race, Consumer<Message> channel) {
    this.race = race;
    this.channel = channel;
  }

  @Override
  public void start(Job job) {
    members.put(job.lane(), new Member(job));
  }

  @Override
  public void tell(int lane, Protocol.Order order) {
    Member member = requireNonNull(members.get(lane));
    if (order instanceof Protocol.Improved improved) {
      member.bounds = improved.bounds();
    } else if (order instanceof Protocol.Grant grant) {
      Bounds bounds = member.bounds;
      channel.accept(
          new Message.Turn(
              race,
              lane,
              member.started ? null : startOf(member.job),
              bounds.lower(),
              bounds.upper() < member.coverSent ? bounds.cover() : null,
              grant));
      member.started = true;
      member.coverSent = bounds.upper();
    } else {
      channel.accept(new Message.Pause(race, lane));
    }
  }

  private Message.Start startOf(Job job) {
    boolean first = sent.add(job.component());
    return new Message.Start(
        job.algorithm().name(),
        job.index(),
        job.seed(),
        job.component(),
        first ? job.problem() : null);
  }

  @Override
  public void stop(int lane) {
    // The lane may have ended for want of its component, so the next one brings it again.
    sent.remove(requireNonNull(members.remove(lane)).job.component());
    channel.accept(new Message.Stop(race, lane));
  }

  /** A helper's message as the reports that a local worker would have sent, covers first. */
  static List<Protocol.Report> reports(Message message, long race) {
    List<Protocol.Report> reports = new ArrayList<>();
    if (message instanceof Message.Answer answer && answer.race() == race) {
      if (answer.cover() != null) {
        reports.add(new Protocol.Found(answer.lane(), answer.cover()));
      }
      if (answer.lower() > 0) {
        reports.add(new Protocol.Proved(answer.lane(), answer.lower()));
      }
      if (answer.ended() != null) {
        reports.add(answer.ended());
      }
    } else if (message instanceof Message.Gone gone && gone.race() == race) {
      reports.add(
          gone.reason().isEmpty()
              ? new Protocol.Lost(gone.lane())
              : new Protocol.Failed(gone.lane(), new IOException(gone.reason())));
    }
    return reports;
  }
}
