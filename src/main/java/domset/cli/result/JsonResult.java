package domset.cli.result;

import domset.Improvement;
import domset.Result;
import domset.WorkerStats;
import domset.graph.Attributes;
import domset.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A result as one line of JSON. Fields may be added, and are never renamed. */
public final class JsonResult {
  private static final int FORMAT_VERSION = 1;

  private JsonResult() {}

  /** All times count from the start of the process. */
  static void write(Answer answer, Writer out) throws IOException {
    Result result = answer.result();
    double offset = answer.offset();
    JsonWriter json = begin(result.isOptimal() ? "optimal" : "feasible", out);
    json.field("size", result.size());
    json.field("lower_bound", result.lowerBound());
    writeObjective(json, result.last());
    if (result.coveredBound().isEmpty() && result.covered().isPresent()) {
      json.field("covered", result.covered().orElseThrow());
    } else if (result.hasCosts() && result.coveredBound().isPresent()) {
      json.field("cost", result.cost());
    }
    if (result.radius().isPresent()) {
      json.field("radius_unit", RadiusUnit.of(result.graph()).name().toLowerCase(Locale.ROOT));
    }
    if (result.certifiedBound().isPresent()) {
      json.field("certified_bound", result.certifiedBound().orElseThrow());
      json.field("certified_all_targets", result.certifiesAllTargets());
    }
    writeCounts(json, result.graph());
    json.name("set");
    writeNames(json, result.graph(), result.vertices());
    if (result.listedSolutions()) {
      json.name("solutions");
      json.open('[');
      for (int[] set : result.solutions()) {
        writeNames(json, result.graph(), set);
      }
      json.close(']');
      json.field("solutions_complete", result.solutionsComplete());
    }
    if (result.roles().isPresent()) {
      writeRoles(json, result);
    }
    writeSeconds(json, "seconds", offset + result.seconds());
    writeSeconds(json, "search_seconds", result.searchSeconds());
    writeSeconds(json, "found_seconds", offset + foundSeconds(result));
    if (result.earlierRuns() > 0) {
      json.field("resumed", true);
      json.field("runs", result.earlierRuns() + 1);
      writeSeconds(json, "total_seconds", offset + result.totalSeconds());
    }
    json.field("stopped_by", stoppedBy(result));
    json.field("found_by", result.foundBy());
    json.field("bound_by", result.provedBy());
    json.field("nodes", result.machines().size());
    writeParts(json, "workers", result.workers());
    if (result.machines().size() > 1) {
      writeParts(json, "machines", result.machines());
    }
    writeTimeline(json, result, offset);
    writeQuestion(json, answer.question(), answer.reading());
    json.close('}');
    out.write('\n');
  }

  private static void writeObjective(JsonWriter json, Improvement step) throws IOException {
    if (step.hasCosts()) {
      json.field("cost", step.cost());
      json.field("cost_bound", step.costBound());
    }
    if (step.radius().isPresent()) {
      json.field("radius", Score.of(step).value());
      json.field("radius_bound", Score.of(step).bound());
    }
    if (step.covered().isPresent()) {
      json.field("covered", step.covered().orElseThrow());
      json.field("covered_bound", step.coveredBound().orElseThrow());
    }
  }

  private static void writeRoles(JsonWriter json, Result result) throws IOException {
    json.name("roles");
    json.open('{');
    for (Map.Entry<String, int[]> role : VertexTable.byRole(result).entrySet()) {
      json.name(role.getKey());
      writeNames(json, result.graph(), role.getValue());
    }
    json.close('}');
  }

  private static void writeCounts(JsonWriter json, Graph graph) throws IOException {
    Attributes attributes = Attributes.of(graph);
    json.field("vertices", attributes.isSetCover() ? attributes.sites() : graph.vertexCount());
    json.field(
        "edges",
        attributes.isSetCover()
            ? graph.vertexCount() - attributes.sites()
            : Attributes.pairs(graph));
  }

  private static double foundSeconds(Result result) {
    for (Improvement step : result.timeline()) {
      if (Score.of(step).value().compareTo(Score.of(result.last()).value()) == 0) {
        return step.seconds();
      }
    }
    return result.seconds();
  }

  /** For one of many graphs, when its variant has no solution. */
  public static void writeInfeasible(
      QuestionRecord question, HowRead reading, Graph graph, int vertex, Writer out)
      throws IOException {
    JsonWriter json = begin("infeasible", out);
    writeCounts(json, graph);
    if (vertex >= 0) {
      json.field("undominated", graph.name(vertex));
    }
    writeQuestion(json, question, reading);
    json.close('}');
    out.write('\n');
  }

  private static void writeQuestion(JsonWriter json, QuestionRecord question, HowRead reading)
      throws IOException {
    json.field("input", question.input());
    json.field("question", question.terms());
    json.name("reading");
    json.open('{');
    json.field("format", reading.format());
    json.field("columns", reading.columns());
    json.field("details", reading.details());
    json.field("warnings", reading.warnings());
    json.close('}');
  }

  private static JsonWriter begin(String status, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.open('{');
    json.field("format_version", FORMAT_VERSION);
    json.field("status", status);
    return json;
  }

  private static void writeNames(JsonWriter json, Graph graph, int[] vertices) throws IOException {
    json.open('[');
    for (int vertex : vertices) {
      json.value(graph.name(vertex));
    }
    json.close(']');
  }

  static String stoppedBy(Result result) {
    return switch (result.stoppedBy()) {
      case PROOF -> "proof";
      case TIME_LIMIT -> "time-limit";
      // A refreshed output file is the last word only if the process is killed.
      case CANCELLED, RUNNING -> "signal";
      case WORKERS_ENDED -> "workers-ended";
    };
  }

  private static void writeParts(JsonWriter json, String field, List<WorkerStats> parts)
      throws IOException {
    json.name(field);
    json.open('[');
    for (WorkerStats worker : parts) {
      json.open('{');
      json.field("name", worker.name());
      writeSeconds(json, "seconds", worker.seconds());
      json.field("upper_bounds", worker.upperBounds());
      json.field("lower_bounds", worker.lowerBounds());
      json.field("dropped", worker.dropped());
      json.close('}');
    }
    json.close(']');
  }

  private static void writeTimeline(JsonWriter json, Result result, double offset)
      throws IOException {
    json.name("timeline");
    json.open('[');
    for (Improvement improvement : result.timeline()) {
      json.open('{');
      writeSeconds(json, "seconds", offset + improvement.seconds());
      json.field("lower_bound", improvement.lowerBound());
      json.field("size", improvement.size());
      writeObjective(json, improvement);
      json.field("by", improvement.by());
      json.close('}');
    }
    json.close(']');
  }

  private static void writeSeconds(JsonWriter json, String field, double seconds)
      throws IOException {
    json.field(field, Math.round(seconds * 1e3) / 1e3);
  }
}
