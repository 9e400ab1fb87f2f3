package domset.cli.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import domset.cli.terminal.Exit;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs one configuration on one graph in a process of its own, as a user would. */
final class BenchRun {
  private BenchRun() {}

  static BenchRow run(Class<?> main, Path graph, List<String> key, List<String> options)
      throws IOException, InterruptedException {
    String configuration = key.get(1);
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    if (BenchCommand.BASELINES.contains(configuration)) {
      command.add("-Dportfolio.baseline=" + configuration);
    }
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            main.getName(),
            "--json",
            "--quiet",
            "--time-limit",
            key.get(2),
            "--threads",
            key.get(3)));
    if (!BenchCommand.BASELINES.contains(configuration) && !configuration.equals("portfolio")) {
      command.addAll(List.of("--workers", configuration.replace('+', ',')));
    }
    command.addAll(options);
    command.add(graph.toAbsolutePath().toString());
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Thread ender = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(ender);
    byte[] out = process.getInputStream().readAllBytes();
    int exit = process.waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    Map<String, String> fields = exit == 0 ? fields(out) : Map.of();
    if (exit == Exit.INTERRUPTED || "signal".equals(fields.get("stopped_by"))) {
      throw new InterruptedException();
    }
    Runtime.getRuntime().removeShutdownHook(ender);
    List<String> cells = new ArrayList<>(key.subList(0, 4));
    cells.addAll(
        List.of(
            fields.getOrDefault("status", "error"),
            fields.getOrDefault("size", "0"),
            fields.getOrDefault("lower_bound", "0"),
            String.valueOf(seconds),
            fields.getOrDefault("search_seconds", "0"),
            fields.getOrDefault("found_seconds", "0"),
            fields.getOrDefault("found_by", ""),
            fields.getOrDefault("bound_by", ""),
            fields.getOrDefault("cost", fields.getOrDefault("size", "0")),
            fields.getOrDefault("cost_bound", fields.getOrDefault("lower_bound", "0")),
            key.get(4)));
    return BenchRow.parse(cells);
  }

  private static Map<String, String> fields(byte[] result) throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(result)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        json.nextToken();
        fields.put(json.currentName(), json.getText());
        json.skipChildren();
      }
    }
    return fields;
  }
}
