package domset.cli;

import domset.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options of every command that searches, and the order in which settings are laid over each
 * other.
 */
final class CommonOptions {
  private static final String PREFIX = "portfolio.";

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "Seconds, or 500ms, 90s, 5m, from the start of the process.")
  private @Nullable String timeLimit;

  @Option(names = "--threads", paramLabel = "N", description = "Cores to use (default: all).")
  private @Nullable String threads;

  @Option(
      names = "--workers",
      paramLabel = "LIST",
      description = "Any of ilp,bds,dbs,msc,dp,ls (default: all).")
  private @Nullable String workers;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "HOCON settings, laid over the defaults.")
  private @Nullable Path config;

  @Option(names = "--quiet", description = "Print only the result, warnings and errors.")
  boolean quiet;

  @Option(names = "--verbose", description = "Log every improvement of every component.")
  private boolean verbose;

  /** Must come before the first logger is made. */
  void configureLogging() {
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
    options = set(options, "--time-limit", "time-limit", timeLimit);
    options = set(options, "--threads", "threads", threads);
    return set(options, "--workers", "workers", workers);
  }

  /** Lays an option over a setting, if it was given. */
  static Options set(Options options, String option, String key, @Nullable String value) {
    return value == null ? options : options.withSettings(Map.of(key, value), option);
  }
}
