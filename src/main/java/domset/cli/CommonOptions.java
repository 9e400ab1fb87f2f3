package domset.cli;

import domset.Options;
import domset.cli.syntax.Arguments;
import domset.cli.syntax.Option;
import domset.cli.syntax.Syntax;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The options of every command that searches, and the order in which settings are laid over each
 * other.
 */
final class CommonOptions {
  private static final String PREFIX = "portfolio.";

  private static final Option TIME_LIMIT =
      new Option("--time-limit", "T", "Seconds, or 500ms, 90s, 5m, from the start of the process.");
  private static final Option THREADS =
      new Option("--threads", "N", "Cores to use (default: all).");
  private static final Option WORKERS =
      new Option("--workers", "LIST", "Any of ilp,bds,dbs,msc,dp,ls,regions,relax (default: all).");
  private static final Option CONFIG =
      new Option("--config", "FILE", "HOCON settings, laid over the defaults.");
  private static final Option QUIET =
      Option.flag("--quiet", "Print only the result, warnings and errors.");
  private static final Option VERBOSE =
      Option.flag("--verbose", "Log every improvement of every component.");
  static final Syntax.Group ALL =
      new Syntax.Group(
          "Time, cores and settings", TIME_LIMIT, THREADS, WORKERS, CONFIG, QUIET, VERBOSE);

  final boolean quiet;
  private final Arguments given;

  CommonOptions(Arguments given) {
    this.given = given;
    quiet = given.flag(QUIET);
  }

  /** Must come before the first logger is made. */
  void configureLogging() {
    boolean verbose = given.flag(VERBOSE);
    // Named, as searching the jar for it takes time; SLF4J would report that at its default
    // verbosity.
    System.getProperties().putIfAbsent("slf4j.provider", "org.slf4j.simple.SimpleServiceProvider");
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "WARN");
    Map.of(
            "defaultLogLevel",
            verbose ? "error" : "off",
            "log.domset",
            verbose ? "debug" : quiet ? "warn" : "info",
            "showThreadName",
            "false",
            "showLogName",
            "false",
            "warnLevelString",
            "warning:",
            "showDateTime",
            String.valueOf(verbose))
        .forEach(
            (key, value) ->
                System.getProperties().putIfAbsent("org.slf4j.simpleLogger." + key, value));
  }

  Options resolve() {
    Options options = Options.defaults();
    Path local = Path.of("application.conf");
    if (Files.isRegularFile(local)) {
      options = options.withSettingsFile(local);
    }
    Path config = given.path(CONFIG);
    if (config != null) {
      options = options.withSettingsFile(config);
    }
    Map<String, String> properties = new HashMap<>();
    for (String name : System.getProperties().stringPropertyNames()) {
      if (name.startsWith(PREFIX)) {
        properties.put(name.substring(PREFIX.length()), System.getProperty(name));
      }
    }
    options = properties.isEmpty() ? options : options.withSettings(properties, "-D");
    return set(set(set(options, TIME_LIMIT), THREADS), WORKERS);
  }

  /** Lays an option over the setting of its name, if it was given. */
  Options set(Options options, Option option) {
    String value = given.text(option);
    return value == null
        ? options
        : options.withSettings(Map.of(option.name().substring(2), value), option.name());
  }
}
