package domset.io.draft;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a file that the user picks, each by name or by number from 1.
 *
 * @param columns none, or the two ends of an edge and perhaps its value
 * @param costAttribute the attribute or column that holds the costs of the vertices
 */
public record Selection(
    @Nullable String sheet, List<String> columns, @Nullable String costAttribute) {
  public static final Selection NONE = new Selection(null, List.of(), null);

  public Selection {
    columns = columns.stream().map(String::strip).toList();
    if (columns.size() == 1 || columns.size() > 3 || columns.contains("")) {
      throw new IllegalArgumentException(
          "--columns takes two or three names or numbers, as in from,to,length, not '"
              + String.join(",", columns)
              + "'");
    }
  }

  public Selection withSheet(@Nullable String name) {
    return new Selection(name, columns, costAttribute);
  }

  public Selection withColumns(List<String> names) {
    return new Selection(sheet, names, costAttribute);
  }

  public Selection withCostAttribute(@Nullable String name) {
    return new Selection(sheet, columns, name);
  }
}
