package domset.cli;

import domset.NoSolutionException;
import domset.NotFoundException;
import domset.Solver;
import domset.SolverException;
import domset.cli.bench.BenchCommand;
import domset.cli.syntax.Arguments;
import domset.cli.syntax.Command;
import domset.cli.syntax.Syntax;
import domset.cli.terminal.Console;
import domset.cli.terminal.Destination;
import domset.cli.terminal.Exit;
import domset.io.text.InputException;
import domset.util.AtomicFile;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The entry point: picks the command, and turns every failure into one line and an exit code. */
public final class Main {
  private static volatile @Nullable Solver solver;

  private Main() {}

  public static void main(String[] args) {
    halt(run(args));
  }

  /** Notes the solver to be tidied at the end. It is never closed, as halting is quicker. */
  static Solver own(Solver made) {
    solver = made;
    return made;
  }

  /** Ends at once. An orderly exit would wait for searches and native code. */
  static void halt(int code) {
    Solver running = solver;
    if (running != null) {
      running.beforeHalt();
    }
    Runtime.getRuntime().halt(code);
  }

  private static int run(String[] args) {
    System.setErr(Console.LOG);
    Command command =
        switch (args.length == 0 ? "" : args[0]) {
          case "generate" -> new GenerateCommand();
          case "verify" -> new VerifyCommand();
          case "join" -> new JoinCommand();
          case "bench" ->
              new BenchCommand(
                  Main.class,
                  List.of(
                      InputOptions.READING,
                      InputOptions.DISTANCES,
                      QuestionOptions.PRICING,
                      QuestionOptions.VARIANTS));
          default -> new SolveCommand();
        };
    try {
      List<String> words =
          Arrays.asList(args).subList(command instanceof SolveCommand ? 0 : 1, args.length);
      Arguments given = Arguments.parse(command.syntax(), words);
      if (given.flag(Syntax.HELP) || given.flag(Syntax.VERSION)) {
        String text =
            given.flag(Syntax.HELP)
                ? command.syntax().help()
                : "portfolio " + Main.class.getPackage().getImplementationVersion() + "\n";
        Destination.of(null).write(out -> out.write(text));
        return Exit.OK;
      }
      return command.run(given);
    } catch (NoSolutionException e) {
      return fail(Exit.NO_SOLUTION, e.getMessage());
    } catch (NotFoundException e) {
      return fail(Exit.NOT_FOUND, e.getMessage());
    } catch (InputException | IllegalArgumentException e) {
      return fail(Exit.USAGE, e.getMessage());
    } catch (FileSystemException e) {
      return fail(Exit.USAGE, e.getFile() + ": " + AtomicFile.reason(e));
    } catch (IOException e) {
      return Console.isReaderGone(e) ? Exit.FAILURE : fail(Exit.FAILURE, AtomicFile.reason(e));
    } catch (OutOfMemoryError e) {
      return fail(
          Exit.USAGE,
          "the graph does not fit in "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of heap; give Java more, as in java -Xmx16g -jar portfolio.jar");
    } catch (Exception | Error e) {
      LoggerFactory.getLogger(Main.class).debug("the cause", e);
      return fail(
          Exit.FAILURE,
          "internal failure, please report it: "
              + (e instanceof SolverException ? e.getCause() : e));
    }
  }

  private static int fail(int code, @Nullable String message) {
    Console.say("error: " + message);
    return code;
  }
}
