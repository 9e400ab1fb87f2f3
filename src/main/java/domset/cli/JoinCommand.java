package domset.cli;

import domset.Machines;
import domset.Options;
import domset.cli.syntax.Arguments;
import domset.cli.syntax.Command;
import domset.cli.syntax.Option;
import domset.cli.syntax.Syntax;
import domset.cli.terminal.Console;
import domset.cli.terminal.Exit;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Lends this machine's cores to a race elsewhere. */
final class JoinCommand implements Command {
  private static final Option COORDINATOR =
      Option.parameter("HOST:PORT", "The address given to the coordinator's --listen.");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "portfolio join",
        "Adds this machine's cores to a race that was, or will be, started with --listen.",
        List.of(COORDINATOR),
        1,
        List.of(CommonOptions.ALL, MachineOptions.ALL));
  }

  @Override
  public int run(Arguments given) throws InterruptedException {
    String coordinator = given.text(COORDINATOR, "");
    CommonOptions common = new CommonOptions(given);
    MachineOptions machine = new MachineOptions(given);
    common.configureLogging();
    Signals signals = new Signals();
    signals.install();
    // A helper has no set to wait for, but says goodbye first.
    signals.setExists();
    Options options = new Budget(machine.withKeys(common.resolve())).remaining();

    AtomicBoolean joined = new AtomicBoolean();
    boolean dismissed =
        Machines.join(
            coordinator, machine.listen, options, signals.cancellation, () -> joined.set(true));
    if (!joined.get() && !signals.cancellation.isCancelled()) {
      Console.say(
          "error: "
              + coordinator
              + " did not answer within the time limit, so this machine never joined");
      return Exit.FAILURE;
    }
    if (!common.quiet) {
      Console.say(
          !joined.get()
              ? "stopped before joining"
              : dismissed
                  ? "the race has ended"
                  : "left the race: stopped, or the coordinator is gone");
    }
    return signals.interrupted() ? Exit.INTERRUPTED : Exit.OK;
  }
}
