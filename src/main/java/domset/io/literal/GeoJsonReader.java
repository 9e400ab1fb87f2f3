package domset.io.literal;

import domset.graph.EdgeBuffer;
import domset.graph.Points;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.util.DoubleList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** GeoJSON points (RFC 7946). They lie on the globe, unless an older file names a projection. */
final class GeoJsonReader {
  private final Lines lines;

  /** The usual geographic systems of the EPSG registry, whose coordinates are degrees. */
  private static final Pattern GEOGRAPHIC =
      Pattern.compile(
          "(?i).*(CRS:?(84|83|27)h?|WGS ?84|(?<!\\d)(41[2-9]\\d|42\\d\\d|43[0-2]\\d|4490|46\\d[^7]|4617|4667|47[0-6]\\d|4937|4979|6318|6668|7844))\\W*");

  private final PendingGraph pending;
  private final List<String> keys;

  GeoJsonReader(Lines lines, ReadOptions options) {
    this.lines = lines;
    pending = new PendingGraph(lines, options);
    String picked = options.selection().value();
    keys = picked == null ? Headings.NAMES : List.of(Headings.keyword(picked));
  }

  static boolean fits(Literal.Mapping document) {
    return document.get("type") instanceof Literal.Scalar type
        && type.text().matches("(?i)Feature(Collection)?|(Multi)?Point");
  }

  Loaded read(Literal.Mapping document) throws InputException {
    boolean onGlobe = true;
    if (document.get("crs") instanceof Literal.Mapping crs) {
      String system =
          crs.fields()
              .getOrDefault(
                  "name",
                  crs.fields().getOrDefault("code", crs.fields().getOrDefault("href", "CRS84")));
      onGlobe =
          GEOGRAPHIC.matcher(system.replaceFirst("(?i)/(proj4|ogcwkt|esriwkt)/?$", "")).matches();
      pending
          .notes()
          .used(
              onGlobe
                  ? "on the globe"
                  : "in the plane of "
                      + Lines.quote(system.replaceFirst("(?i).*epsg\\W+(0/)?", "EPSG:")));
    }
    DoubleList xs = new DoubleList();
    DoubleList ys = new DoubleList();
    List<Map<String, String>> properties = new ArrayList<>();
    for (Literal item :
        document.get("features") instanceof Literal.Sequence list
            ? list.items()
            : List.of(document)) {
      long line = item.lineOr(document.line());
      Map<String, String> fields =
          item instanceof Literal.Mapping feature ? feature.fields() : Map.of();
      for (Literal place : places(item, line)) {
        List<Literal> pair =
            place instanceof Literal.Sequence numbers ? numbers.items() : List.of();
        double x =
            pending.coordinate(pair.isEmpty() ? null : pair.get(0).name(), "longitude", line);
        double y =
            pending.coordinate(pair.size() < 2 ? null : pair.get(1).name(), "latitude", line);
        String fault = Points.fault(x, y, onGlobe);
        if (fault != null) {
          throw lines.error(line, fault);
        }
        pending.describe(properties.size(), fields, line);
        xs.add(x);
        ys.add(y);
        properties.add(fields);
      }
    }
    return pending.finish(
        LiteralFormat.GEOJSON, new Points(xs.toArray(), ys.toArray(), onGlobe), names(properties));
  }

  private List<Literal> places(Literal item, long line) throws InputException {
    Literal geometry =
        item instanceof Literal.Mapping feature && feature.get("coordinates") == null
            ? feature.get("geometry")
            : item;
    String type = "none";
    if (geometry instanceof Literal.Mapping shape
        && shape.get("type") instanceof Literal.Scalar kind) {
      type = kind.text();
      if (shape.get("coordinates") instanceof Literal.Sequence places
          && type.matches("(?i)(Multi)?Point")) {
        return type.equalsIgnoreCase("Point") ? List.of(places) : places.items();
      }
    }
    throw lines.error(
        line, "expected a point, found the geometry " + Lines.quote(type) + "; export centroids");
  }

  /** By the likeliest property in which no two points agree. */
  private IntFunction<String> names(List<Map<String, String>> properties) {
    for (String key : keys) {
      List<String> names = properties.stream().map(fields -> fields.getOrDefault(key, "")).toList();
      if (!names.contains("") && new HashSet<>(names).size() == names.size()) {
        pending.notes().used("names from " + Lines.quote(key));
        pending.notes().column(key);
        return names::get;
      }
    }
    pending.notes().used("named by their order");
    return EdgeBuffer.NUMBERS;
  }
}
