package domset;

import domset.solve.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/**
 * How to solve. Immutable: each {@code with} method returns a changed copy, and throws {@link
 * IllegalArgumentException}, naming the setting, for a value that is not allowed.
 */
public final class Options {
  private static final Options DEFAULTS = new Options(Settings.DEFAULTS);

  final Settings settings;

  private Options(Settings settings) {
    this.settings = settings;
  }

  /** Returns the built-in defaults. No file and no system property is read. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Stops after this long with the best set found. A century or more is no limit. */
  public Options withTimeLimit(Duration limit) {
    return withSetting("time-limit", (limit.getSeconds() * 1e9 + limit.getNano()) + "ns");
  }

  /** Uses this many cores. */
  public Options withThreads(int threads) {
    return withSetting("threads", Integer.toString(threads));
  }

  /** Races only these workers. */
  public Options withWorkers(String... names) {
    return withSetting("workers", String.join(",", names));
  }

  /**
   * After the proof, lists up to this many minimum sets; {@link Integer#MAX_VALUE} asks for all.
   */
  public Options withSolutions(int most) {
    return withSetting("solutions", Integer.toString(most));
  }

  /** After the proof, finds out the {@link Role} of each vertex. */
  public Options withRoles(boolean wanted) {
    return withSetting("roles", Boolean.toString(wanted));
  }

  /**
   * Saves the race in this file at this interval and at its end, and goes on from it if it exists.
   */
  public Options withCheckpoint(Path file, Duration every) {
    return withSettings(
        Map.of(
            "checkpoint",
            file.toAbsolutePath().toString(),
            "checkpoint-every",
            every.toNanos() + "ns"),
        "options");
  }

  /** Returns the checkpoint's file, if there is one. */
  public Optional<Path> checkpoint() {
    return Optional.ofNullable(settings.checkpoint);
  }

  /**
   * After the race and within the same time limit, writes a certificate in the format VIPR 1.0 to
   * this file; gzipped if its name ends in {@code .gz}.
   */
  public Options withCertificate(Path file) {
    return withSetting("certificate.file", file.toAbsolutePath().toString());
  }

  /** Returns the certificate's file, if there is one. */
  public Optional<Path> certificate() {
    return Optional.ofNullable(settings.certificate);
  }

  /** Seeds every random choice. */
  public Options withSeed(long seed) {
    return withSetting("seed", Long.toString(seed));
  }

  /**
   * Changes one setting of {@code application.conf}, named without the leading {@code portfolio.}.
   */
  public Options withSetting(String key, String value) {
    return withSettings(Map.of(key, value), "options");
  }

  /** Changes several settings at once; {@code origin} names them in an error message. */
  public Options withSettings(Map<String, String> values, String origin) {
    return new Options(new Settings(settings.layers.with(values, origin)));
  }

  /** Lays the {@code portfolio} block of a HOCON file over these options. */
  public Options withSettingsFile(Path file) {
    return new Options(new Settings(settings.layers.withFile(file)));
  }

  /** Returns the time limit, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(settings.timeLimit);
  }

  /** Returns the number of cores to use. */
  public int threads() {
    return settings.threads;
  }
}
