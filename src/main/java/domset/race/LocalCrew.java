package domset.race;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.ActorContext;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** Workers as child actors in this process. */
public final class LocalCrew implements Crew {
  private record Member(ActorRef<Protocol.Order> actor, AtomicBoolean cancelled) {}

  private final ActorContext<?> parent;
  private final ActorRef<Protocol.Report> reportTo;
  private final Map<Integer, Member> members = new HashMap<>();

  public LocalCrew(ActorContext<?> parent, ActorRef<Protocol.Report> reportTo) {
    this.parent = parent;
    this.reportTo = reportTo;
  }

  @Override
  public void start(Job job) {
    AtomicBoolean cancelled = new AtomicBoolean();
    members.put(
        job.lane(),
        new Member(
            parent.spawnAnonymous(
                Worker.create(job, cancelled, reportTo),
                DispatcherSelector.fromConfig(Systems.SEARCH_DISPATCHER)),
            cancelled));
  }

  @Override
  public void tell(int lane, Protocol.Order order) {
    requireNonNull(members.get(lane)).actor().tell(order);
  }

  @Override
  public void stop(int lane) {
    Member member = requireNonNull(members.remove(lane));
    member.cancelled().set(true);
    parent.stop(member.actor());
  }
}
