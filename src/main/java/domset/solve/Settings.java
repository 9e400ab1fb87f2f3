package domset.solve;

import domset.cover.presolve.Rule;
import domset.race.RaceSettings;
import domset.search.Algorithm;
import domset.search.ilp.Baseline;
import domset.settings.Layers;
import domset.settings.Values;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code portfolio} block, checked and typed. Immutable. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Layers.DEFAULTS);

  public final Layers layers;
  public final Values values;
  public final @Nullable Duration timeLimit;
  public final int threads;
  public final RaceSettings race;
  public final Duration remoteSlice;
  public final @Nullable Path checkpoint;
  final Duration checkpointEvery;
  public final @Nullable Path certificate;
  final long certificateBytes;
  final boolean presolve;
  final boolean baseline;

  /** How many minimum sets to list; zero for no list. */
  final int solutions;

  final boolean roles;

  final Set<Rule> reductions = EnumSet.noneOf(Rule.class);

  /** Throws an {@link IllegalArgumentException} that names the first bad setting. */
  public Settings(Layers layers) {
    this.layers = layers;
    values = layers.resolve();
    Duration limit =
        values.is("time-limit", "none") ? Values.CENTURY : values.duration("time-limit");
    timeLimit = limit.equals(Values.CENTURY) ? null : limit;
    solutions = solutions(values);
    roles = values.flag("roles");
    remoteSlice = values.duration("cluster.slice");
    checkpoint = values.is("checkpoint", "none") ? null : Path.of(values.text("checkpoint"));
    checkpointEvery = values.duration("checkpoint-every");
    certificate =
        values.is("certificate.file", "none") ? null : Path.of(values.text("certificate.file"));
    certificateBytes = values.bytes("certificate.max-size");
    presolve = values.flag("presolve");
    for (String name :
        values.choices(
            "reductions",
            List.of("set-dominance", "element-dominance", "counting", "fold", "unconfined"))) {
      reductions.add(Rule.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')));
    }
    threads =
        values.is("threads", "all")
            ? Runtime.getRuntime().availableProcessors()
            : (int) values.whole("threads", 1, 4096);
    String plain = values.choice("baseline", List.of("none", "scip", "cp-sat"));
    baseline = !plain.equals("none");
    List<Algorithm> workers = Workers.chosen(values, presolve ? reductions : Set.of());
    race =
        new RaceSettings(
            baseline ? List.of(new Baseline(plain.equals("scip"), threads)) : workers,
            baseline ? 1 : threads,
            values.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE),
            values.duration("race.slice"),
            values.duration("race.hang-timeout"),
            actorsAfter(values));
  }

  /** An actor system costs most of a core second to start, which few cores feel in a young race. */
  private static Duration actorsAfter(Values values) {
    String key = "race.actors-after";
    if (values.is(key, "auto")) {
      return Runtime.getRuntime().availableProcessors() >= 4
          ? Duration.ofNanos(1)
          : Duration.ofSeconds(1);
    }
    return values.text(key).matches("0+(\\.0*)? *[a-z]*") ? Duration.ZERO : values.duration(key);
  }

  private static int solutions(Values values) {
    if (values.is("solutions", "none")) {
      return 0;
    }
    return values.is("solutions", "all")
        ? Integer.MAX_VALUE
        : (int) values.whole("solutions", 1, Integer.MAX_VALUE);
  }
}
