package domset.cli.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a command takes.
 *
 * @param required how many of the parameters must be given
 */
public record Syntax(
    String name, String description, List<Option> parameters, int required, List<Group> groups) {
  /** The options for one task, under a heading of the help. */
  public record Group(String heading, List<Option> options) {
    public Group(String heading, Option... options) {
      this(heading, List.of(options));
    }

    public Group and(Option... more) {
      return new Group(heading, Stream.concat(options.stream(), Stream.of(more)).toList());
    }
  }

  public static final Option HELP = Option.flag("--help", "Show this help and exit.");
  public static final Option VERSION = Option.flag("--version", "Print the version and exit.");
  private static final int COLUMNS = 80;
  private static final int INDENT = 26;

  @Nullable Option find(String word) {
    if (word.equals("-h") || word.equals(HELP.name())) {
      return HELP;
    }
    if (word.equals("-V") || word.equals(VERSION.name())) {
      return VERSION;
    }
    for (Group group : groups) {
      for (Option option : group.options()) {
        if (option.name().equals(word) || word.equals(option.spelling())) {
          return option;
        }
      }
    }
    return null;
  }

  public String help() {
    StringBuilder help = new StringBuilder("Usage: " + name + " [OPTIONS]");
    for (int i = 0; i < parameters.size(); i++) {
      String parameter = parameters.get(i).name();
      help.append(i < required ? " " + parameter : " [" + parameter + "]");
    }
    help.append('\n').append(description).append("\n\n");
    parameters.forEach(option -> addEntry(option.synopsis(), option, help));
    addEntry("-h, --help", HELP, help);
    addEntry("-V, --version", VERSION, help);
    for (Group group : groups) {
      help.append('\n').append(group.heading()).append(":\n");
      group.options().forEach(option -> addEntry(option.synopsis(), option, help));
    }
    return help.toString();
  }

  private static void addEntry(String synopsis, Option option, StringBuilder help) {
    StringBuilder line = new StringBuilder("  " + synopsis + " ");
    for (String word : option.description().split(" ", -1)) {
      if (line.length() + 1 + word.length() > COLUMNS) {
        help.append(line).append('\n');
        line.setLength(0);
      }
      line.append(" ".repeat(Math.max(1, INDENT - line.length()))).append(word);
    }
    help.append(line).append('\n');
  }
}
