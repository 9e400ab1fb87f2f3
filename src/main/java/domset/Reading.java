package domset;

import domset.io.Formats;
import domset.io.input.ReadOptions;
import domset.util.Cores;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to read a file. Immutable: each {@code with} method returns a changed copy. */
public final class Reading {
  final ReadOptions options;

  final @Nullable Path costs;
  final @Nullable BigDecimal defaultCost;

  final @Nullable Path customers;

  private Reading(
      ReadOptions options,
      @Nullable Path costs,
      @Nullable BigDecimal defaultCost,
      @Nullable Path customers) {
    this.customers = customers;
    this.options = options;
    this.costs = costs;
    this.defaultCost = defaultCost;
  }

  private Reading with(ReadOptions changed) {
    return new Reading(changed, costs, defaultCost, customers);
  }

  /** Returns the reading that tells everything by content, and ignores directions and weights. */
  public static Reading defaults() {
    return new Reading(
        new ReadOptions(
            null, null, null, false, false, new Cores(Runtime.getRuntime().availableProcessors())),
        null,
        null,
        null);
  }

  /** Names the format, as {@code --format} does. */
  public Reading withFormat(String name) {
    return with(options.withFormat(Formats.named(name)));
  }

  /** Says whether to keep the direction of arcs. */
  public Reading withDirected(boolean directed) {
    return with(options.withDirected(directed));
  }

  /** Picks a workbook's sheet, by name or by number from 1. */
  public Reading withSheet(String sheet) {
    return with(options.with(options.selection().withSheet(sheet)));
  }

  /** Picks the two ends of an edge, its value, or all three, by heading or by number from 1. */
  public Reading withColumns(String... columns) {
    return with(options.with(options.selection().withColumns(List.of(columns))));
  }

  /** Joins all within this distance: a number, or on the globe a length such as {@code 2km}. */
  public Reading withRadius(String radius) {
    return with(options.with(options.reach().withRadius(radius)));
  }

  /** Keeps the points or the lengths, if the file has any, for {@link Problem#withCentres}. */
  public Reading withDistances() {
    return with(options.with(options.reach().withRadiusSought(true)));
  }

  /** Keeps only the edges of at least this value. */
  public Reading withMinScore(double score) {
    return with(options.with(options.reach().withMinScore(score)));
  }

  /** Takes each pair for a site and a customer. The sites become the first vertices. */
  public Reading withSitesToCustomers() {
    return with(options.with(options.reach().withSides()));
  }

  /** Takes the points of the file for sites, and those of this one for their customers. */
  public Reading withCustomers(Path points) {
    return new Reading(options.with(options.reach().withTwoFiles()), costs, defaultCost, points);
  }

  /** Takes the columns of a matrix for the sites, and its rows for their customers. */
  public Reading withTranspose() {
    return with(options.with(options.reach().withSides()).with(options.selection().transpose()));
  }

  /** Takes distances as they are listed, with no paths through others. */
  public Reading withDirect() {
    return with(options.with(options.reach().withDirect()));
  }

  /** Adds a condition that a pair must meet, such as {@code coverage>=50}. */
  public Reading withWhere(String condition) {
    return with(options.with(options.selection().where(condition)));
  }

  /** Takes the costs from a table with a name and a cost in each row. */
  public Reading withCosts(Path table) {
    return new Reading(options, table, defaultCost, customers);
  }

  /** Takes the costs from this attribute of the vertices, or this column of the points. */
  public Reading withCostAttribute(String name) {
    return with(options.with(options.selection().withCostAttribute(name)));
  }

  /** Gives this cost to the vertices that have none. */
  public Reading withDefaultCost(BigDecimal cost) {
    return new Reading(options, costs, cost, customers);
  }
}
