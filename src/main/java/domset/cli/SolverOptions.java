package domset.cli;

import domset.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that stand for settings, and the order in which settings are laid over each other.
 */
final class SolverOptions {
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

  @Option(names = "--no-presolve", description = "Hand the workers each component unreduced.")
  private boolean noPresolve;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of every random choice.")
  private @Nullable String seed;

  @Option(
      names = "--solutions",
      paramLabel = "N",
      description = "List up to N different minimum sets, or all.")
  private @Nullable String solutions;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "HOCON settings, laid over the defaults.")
  private @Nullable Path config;

  boolean listsSolutions() {
    return solutions != null;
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
    options = set(options, "--workers", "workers", workers);
    options = set(options, "--solutions", "solutions", solutions);
    options = set(options, "--seed", "seed", seed);
    return set(options, "--no-presolve", "presolve", noPresolve ? "false" : null);
  }

  private static Options set(Options options, String option, String key, @Nullable String value) {
    return value == null ? options : options.withSettings(Map.of(key, value), option);
  }
}
