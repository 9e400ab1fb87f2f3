package domset.cli.syntax;

import org.jspecify.annotations.Nullable;

/**
 * An option, or a parameter if its name has no dashes.
 *
 * @param label what stands for its value in the help; null for a flag
 * @param spelling another that it is known by, if any
 */
public record Option(
    String name, @Nullable String label, String description, @Nullable String spelling) {
  public Option(String name, @Nullable String label, String description) {
    this(name, label, description, null);
  }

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
