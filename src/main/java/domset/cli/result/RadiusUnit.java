package domset.cli.result;

import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Points;

/** What a radius that was found is measured in. */
public enum RadiusUnit {
  STEPS(" in steps"),
  METRES("m"),
  /** That of the lengths or coordinates, which the input alone knows. */
  INPUT("");

  /** What follows the number in a sentence. */
  public final String suffix;

  RadiusUnit(String suffix) {
    this.suffix = suffix;
  }

  public static RadiusUnit of(Graph graph) {
    Attributes attributes = Attributes.of(graph);
    Points points = attributes.points();
    return !attributes.hasRadius()
        ? STEPS
        : attributes.lengths() == null && points != null && points.onGlobe() ? METRES : INPUT;
  }
}
