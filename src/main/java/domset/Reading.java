package domset;

import domset.io.Formats;
import domset.io.draft.ReadOptions;
import domset.util.Cores;
import java.util.List;

/** How to read a file. Immutable: each {@code with} method returns a changed copy. */
public final class Reading {
  final ReadOptions options;

  private Reading(ReadOptions options) {
    this.options = options;
  }

  /** Returns the reading that tells everything by content, and ignores directions and weights. */
  public static Reading defaults() {
    return new Reading(
        new ReadOptions(
            null, null, null, false, false, new Cores(Runtime.getRuntime().availableProcessors())));
  }

  /** Names the format, as {@code --format} does. */
  public Reading withFormat(String name) {
    return new Reading(options.withFormat(Formats.named(name)));
  }

  /** Says whether to keep the direction of arcs. */
  public Reading withDirected(boolean directed) {
    return new Reading(options.withDirected(directed));
  }

  /** Picks a workbook's sheet, by name or by number from 1. */
  public Reading withSheet(String sheet) {
    return new Reading(options.with(options.selection().withSheet(sheet)));
  }

  /** Picks the two ends of an edge and perhaps its value, by heading or by number from 1. */
  public Reading withColumns(String... columns) {
    return new Reading(options.with(options.selection().withColumns(List.of(columns))));
  }

  /** Joins all within this distance: a number, or on the globe a length such as {@code 2km}. */
  public Reading withRadius(String radius) {
    return new Reading(options.with(options.reach().withRadius(radius)));
  }

  /** Keeps only the edges of at least this value. */
  public Reading withMinScore(double score) {
    return new Reading(options.with(options.reach().withMinScore(score)));
  }

  /** Takes each pair for a site and a customer. The sites become the first vertices. */
  public Reading withSitesToCustomers() {
    return new Reading(options.with(options.reach().withSides()));
  }
}
