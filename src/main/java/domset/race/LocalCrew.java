package domset.race;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.ActorContext;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** Workers as child actors in this process. */
final class LocalCrew implements Crew {
  private static final class Member {
    final ActorRef<Protocol.Order> actor;
    final AtomicBoolean cancelled;
    long grantedAt;

    Member(ActorRef<Protocol.Order> actor, AtomicBoolean cancelled) {
      this.actor = actor;
      this.cancelled = cancelled;
    }
  }

  private final ActorContext<Protocol.Report> context;
  private final Map<Integer, Member> members = new HashMap<>();

  LocalCrew(ActorContext<Protocol.Report> context) {
    this.context = context;
  }

  @Override
  public void start(Lane lane, long seed) {
    Heat heat = lane.heat();
    Worker.Job job =
        new Worker.Job(
            lane.id,
            lane.index,
            lane.entrant.algorithm,
            heat.problem,
            heat.bounds,
            seed,
            new AtomicBoolean());
    ActorRef<Protocol.Order> actor =
        context.spawnAnonymous(
            Worker.create(job, context.getSelf()),
            DispatcherSelector.fromConfig(Arena.SEARCH_DISPATCHER));
    members.put(lane.id, new Member(actor, job.cancelled()));
  }

  @Override
  public void tell(Lane lane, Protocol.Order order) {
    Member member = requireNonNull(members.get(lane.id));
    if (order instanceof Protocol.Grant) {
      member.grantedAt = System.nanoTime();
    }
    member.actor.tell(order);
  }

  @Override
  public long sinceGrant(Lane lane) {
    return System.nanoTime() - requireNonNull(members.get(lane.id)).grantedAt;
  }

  @Override
  public void stop(Lane lane) {
    Member member = requireNonNull(members.remove(lane.id));
    member.cancelled.set(true);
    context.stop(member.actor);
  }
}
