package domset.cli.result;

import static java.util.Objects.requireNonNull;

import domset.Result;
import domset.graph.Attributes;
import domset.graph.Points;
import java.io.IOException;
import java.io.Writer;

/** Every point as a feature, with the columns of the CSV for its properties: a layer for QGIS. */
final class GeoJsonResult {
  private GeoJsonResult() {}

  static void write(Result result, Writer out) throws IOException {
    Points points = requireNonNull(Attributes.of(result.graph()).points());
    VertexTable table = new VertexTable(result);
    JsonWriter json = new JsonWriter(out);
    json.open('{');
    json.field("type", "FeatureCollection");
    json.name("features");
    json.open('[');
    for (int v = 0; v < points.x().length; v++) {
      json.open('{');
      json.field("type", "Feature");
      json.name("geometry");
      json.open('{');
      json.field("type", "Point");
      json.name("coordinates");
      json.open('[');
      json.value(points.onGlobe() && points.x()[v] > 180 ? points.x()[v] - 360 : points.x()[v]);
      json.value(points.y()[v]);
      json.close(']');
      json.close('}');
      json.field("properties", table.row(v));
      json.close('}');
    }
    json.close(']');
    json.close('}');
    out.write('\n');
  }
}
