package domset.cli.syntax;

import org.jspecify.annotations.Nullable;

/**
 * An option, or a parameter if its name has no dashes.
 *
 * @param label what stands for its value in the help; null for a flag
 */
public record Option(String name, @Nullable String label, String description) {
  public static Option flag(String name, String description) {
    return new Option(name, null, description);
  }

  public static Option parameter(String name, String description) {
    return new Option(name, null, description);
  }

  /** Its name without the dashes. */
  public String term() {
    return name.substring(2);
  }

  /** As the help shows it. */
  String synopsis() {
    return label == null ? name : name + "=" + label;
  }
}
