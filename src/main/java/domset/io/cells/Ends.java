package domset.io.cells;

import domset.io.text.Headings;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The two columns of a table that hold the ends of its edges. */
public record Ends(int source, int target) {
  private static final Pattern SOURCE =
      Pattern.compile(
          "(source|src|from|start|origin|tail|sender|parent)(node|vertex|bus)?(id|name|label)?|fbus|inputf?id|infid|level0");
  private static final Pattern TARGET =
      Pattern.compile(
          "(target|tgt|dst|dest|destination|to|end|head|receiver|child|sink)(node|vertex|bus)?(id|name|label)?|tbus|nearfid|level1");
  private static final Pattern PAIRED = Pattern.compile("(\\p{L}{2,}?)[1a] \\1[2b]");
  private static final Pattern SITE =
      Pattern.compile(
          "(candidate)?(site|facility|depot|store|candidate|warehouse|sensor|station)(id|name)?");
  private static final Pattern CUSTOMER =
      Pattern.compile(
          "(customer|client|demandpoint|demandnode|tract|incident)(id|name)?|demando?id");
  static final int MOST_COLUMNS = 100;

  /** Whether two keywords name a site and a customer in the same way. */
  static boolean areSides(String site, String customer) {
    return SITE.matcher(site).matches()
        && CUSTOMER.matcher(customer).matches()
        && site.endsWith("id") == customer.endsWith("id")
        && site.endsWith("name") == customer.endsWith("name");
  }

  static boolean areNumbered(String first, String second) {
    return PAIRED.matcher(first + " " + second).matches();
  }

  static boolean isSource(String keyword) {
    return SOURCE.matcher(keyword).matches();
  }

  /** By the usual headings, given as keywords; null if they are not there. */
  public static @Nullable Ends named(List<String> keywords) {
    Ends directed = find(keywords, SOURCE, TARGET);
    // Beside node1 and node2, start and end are times.
    Ends paired =
        directed == null || keywords.get(directed.source).equals("start") ? paired(keywords) : null;
    return paired != null ? paired : directed;
  }

  public static @Nullable Ends ofSitesAndCustomers(List<String> keywords) {
    Ends ends = find(keywords, SITE, CUSTOMER);
    ends = ends != null ? ends : named(keywords);
    // One heading is enough to show that the site comes second.
    boolean swapped =
        keywords.size() == 3
            && Headings.isValue(keywords.get(2))
            && column(keywords, SITE) != 0
            && !keywords.get(0).equals("id")
            && (column(keywords, SITE) == 1 || column(keywords, CUSTOMER) == 0);
    swapped |=
        keywords.size() > 1
            && keywords.get(0).matches("demand(id)?")
            && column(keywords, SITE) == 1;
    return ends == null && swapped ? new Ends(1, 0) : ends;
  }

  private static @Nullable Ends find(List<String> keywords, Pattern first, Pattern second) {
    int source = column(keywords, first);
    int target = source < 0 ? -1 : column(keywords, second);
    return target < 0 ? null : new Ends(source, target);
  }

  private static int column(List<String> keywords, Pattern name) {
    return IntStream.range(0, Math.min(keywords.size(), MOST_COLUMNS))
        .filter(column -> name.matcher(keywords.get(column)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** The first two columns named like node1 and node2, wherever they stand. */
  static @Nullable Ends paired(List<String> keywords) {
    int count = Math.min(keywords.size(), MOST_COLUMNS);
    for (int source = 0; source < count; source++) {
      for (int target = 0; target < count; target++) {
        if (areNumbered(keywords.get(source), keywords.get(target))) {
          return new Ends(source, target);
        }
      }
    }
    return null;
  }

  public boolean includes(int column) {
    return column == source || column == target;
  }

  // Those that a record is given take a tenth of a short run to set up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ends ends && ends.source == source && ends.target == target;
  }

  @Override
  public int hashCode() {
    return MOST_COLUMNS * source + target;
  }
}
