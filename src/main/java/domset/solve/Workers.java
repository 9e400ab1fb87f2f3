package domset.solve;

import domset.cover.Model;
import domset.cover.presolve.Rule;
import domset.inverse.Inverse;
import domset.search.Algorithm;
import domset.search.bds.Bds;
import domset.search.dbs.Dbs;
import domset.search.dp.Dp;
import domset.search.ilp.Ilp;
import domset.search.ls.Ls;
import domset.search.ls.WatchingLs;
import domset.search.msc.Msc;
import domset.search.regions.Regions;
import domset.search.relax.Relax;
import domset.search.relax.WatchingRelax;
import domset.search.watch.Watcher;
import domset.settings.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The register of workers, each made from its settings. */
final class Workers {
  private Workers() {}

  private static List<Algorithm> all(Values values, Set<Rule> reductions) {
    double alphaMin = values.fraction("dbs.alpha-min");
    double alphaMax = values.fraction("dbs.alpha-max");
    values.require(alphaMin <= alphaMax, "dbs.alpha-max", "at least alpha-min");
    return List.of(
        new Ilp(
            Ilp.Mode.valueOf(
                values.choice("ilp.mode", List.of("auto", "core", "lp")).toUpperCase(Locale.ROOT))),
        new Bds(),
        new Dbs(alphaMin, alphaMax, (int) values.whole("dbs.patience", 1, 10_000_000)),
        new Msc(
            values.choice("msc.variant", List.of("van-rooij", "iwata")).equals("iwata"),
            values.bytes("msc.table-memory")),
        new Dp(
            values.is("dp.memory", "auto")
                ? Runtime.getRuntime().maxMemory() * 2 / 5
                : values.bytes("dp.memory")),
        new Ls(),
        new Regions(),
        new Relax(reductions));
  }

  /**
   * The chosen, and for a model that is not listed those that work on it and offer its stand-ins.
   */
  static List<Algorithm> on(Model model, List<Algorithm> chosen, @Nullable Set<Rule> reductions) {
    List<Algorithm> own =
        model.reachRows() != null
            ? List.of(new WatchingLs(), new WatchingRelax(), new Watcher(reductions))
            : model.objective() instanceof Inverse inverse
                ? inverse.workers(reductions)
                : List.of();
    List<String> names = chosen.stream().map(Algorithm::name).toList();
    return Stream.concat(
            chosen.stream(),
            own.stream()
                .filter(
                    worker ->
                        worker.style() == Algorithm.Style.ON_CALL || names.contains(worker.name())))
        .toList();
  }

  /** Those that the setting {@code workers} names. */
  static List<Algorithm> chosen(Values values, Set<Rule> reductions) {
    Map<String, Algorithm> byName = new LinkedHashMap<>();
    for (Algorithm algorithm : all(values, reductions)) {
      byName.put(algorithm.name(), algorithm);
    }
    byName.keySet().retainAll(values.choices("workers", List.copyOf(byName.keySet())));
    values.require(!byName.isEmpty(), "workers", "at least one worker");
    return List.copyOf(byName.values());
  }
}
