package domset.io.input;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a file that the user picks, each by name or by number from 1.
 *
 * @param columns none, the two ends of an edge, its value, or all three
 * @param costAttribute the attribute or column that holds the costs of the vertices
 * @param conditions what a pair must meet to count
 * @param transposed whether the sites are the columns of a matrix
 */
public record Selection(
    @Nullable String sheet,
    List<String> columns,
    @Nullable String costAttribute,
    List<Condition> conditions,
    boolean transposed) {
  public static final Selection NONE = new Selection(null, List.of(), null, List.of(), false);

  public Selection {
    columns = columns.stream().map(String::strip).toList();
    if (columns.size() > 3 || columns.contains("")) {
      throw new IllegalArgumentException(
          "--columns takes up to three names or numbers, as in from,to,length, not '"
              + String.join(",", columns)
              + "'");
    }
  }

  /** The two columns of the ends, or none. */
  public List<String> ends() {
    return columns.size() < 2 ? List.of() : columns.subList(0, 2);
  }

  /** The column or attribute of the edges' values. */
  public @Nullable String value() {
    return columns.size() % 2 == 1 ? columns.get(columns.size() - 1) : null;
  }

  /** Every column that is named, the conditions' too. */
  public List<String> named() {
    return Stream.concat(columns.stream(), conditions.stream().map(Condition::column)).toList();
  }

  public Selection withSheet(@Nullable String name) {
    return new Selection(name, columns, costAttribute, conditions, transposed);
  }

  public Selection withColumns(List<String> names) {
    return new Selection(sheet, names, costAttribute, conditions, transposed);
  }

  public Selection withCostAttribute(@Nullable String name) {
    return new Selection(sheet, columns, name, conditions, transposed);
  }

  public Selection where(String condition) {
    List<Condition> all =
        Stream.concat(conditions.stream(), Stream.of(Condition.of(condition))).toList();
    return new Selection(sheet, columns, costAttribute, all, transposed);
  }

  public Selection transpose() {
    return new Selection(sheet, columns, costAttribute, conditions, true);
  }
}
