package domset.io.format;

import domset.graph.Attributes;
import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.Limits;
import domset.io.text.Lines;
import domset.io.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Set cover, as sites that are the sets, named 1 to n, and customers that are the elements. PACE
 * has a line of sets for each element. OR-Library has the costs and then the same, or for its
 * railway instances each set's cost and elements; there, line ends mean nothing.
 */
public final class SetCoverReader {
  /** The three formats. */
  public enum Layout implements Format {
    HITTING_SET,
    OR_LIBRARY,
    OR_LIBRARY_RAIL;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public List<String> otherNames() {
      return this == HITTING_SET ? List.of("hgr", "hs") : List.of();
    }

    @Override
    public boolean announcedBy(Input input) {
      return this == HITTING_SET
          && input.sample().head().stream()
              .anyMatch(line -> line.startsWith("p hs ") && line.split(" ", -1).length > 3);
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return new SetCoverReader(input.lines(), input.options()).read(this);
    }
  }

  private final Lines lines;
  private final Words words;
  private final PendingGraph pending;
  private int sets;
  private int elements;

  private SetCoverReader(Lines lines, ReadOptions options) {
    this.lines = lines;
    words = new Words(lines);
    pending = new PendingGraph(lines, options.with(options.reach().withSides()));
  }

  private Loaded read(Layout layout) throws IOException {
    if (layout == Layout.HITTING_SET) {
      readHittingSet();
    } else {
      readLibrary(layout == Layout.OR_LIBRARY_RAIL);
    }
    IntStream.range(0, sets).forEach(set -> pending.side(set, true));
    int count = sets;
    Loaded loaded =
        pending.finish(
            layout, sets + elements, v -> Integer.toString(v < count ? v + 1 : v - count + 1));
    return loaded.withGraph(Attributes.of(loaded.graph()).asSetCover().on(loaded.graph()));
  }

  private void readHittingSet() throws IOException {
    do {
      if (!words.nextLine()) {
        throw lines.error("the file ends with no header, such as 'p hs 10 15'");
      }
    } while (!words.keyword().equals("p") || !words.keyword().equals("hs"));
    long header = lines.number();
    sets = words.number("the number of vertices", 0, Limits.VERTICES);
    int claimed = words.number("the number of sets to hit", 0, Limits.VERTICES);
    while (words.nextLine()) {
      if (words.peek() != 'c' && words.peek() != '#' && words.peek() != '%') {
        while (words.hasWord()) {
          pending.pair(words.vertex(sets), sets + elements);
        }
        elements++;
      }
    }
    String counts = "the header claims " + claimed + " sets to hit and the file has " + elements;
    if (elements < claimed) {
      pending.cutShort(header, counts);
    } else if (elements > claimed) {
      pending.warn(counts);
    }
  }

  private void readLibrary(boolean bySet) throws IOException {
    if (!words.nextLine()) {
      throw lines.error("the file is empty");
    }
    elements = next("the number of elements", 0, Limits.VERTICES);
    sets = next("the number of sets", 0, Limits.VERTICES);
    for (int set = 0; set < sets; set++) {
      reach("a cost");
      pending.cost(set, words.keyword(), lines.number());
      for (int left = bySet ? next("the size of a set", 0, elements) : 0; left > 0; left--) {
        pending.pair(set, sets + next("an element", 1, elements) - 1);
      }
    }
    for (int element = 0; element < elements && !bySet; element++) {
      for (int left = next("the number of an element's sets", 0, sets); left > 0; left--) {
        pending.pair(next("a set", 1, sets) - 1, sets + element);
      }
    }
    if (words.hasWord() || words.nextLine()) {
      throw lines.error("there are more numbers than the header leaves room for");
    }
  }

  private int next(String what, int least, int most) throws IOException {
    reach(what);
    return words.number(what, least, most);
  }

  private void reach(String what) throws IOException {
    if (!words.hasWord() && !words.nextLine()) {
      throw lines.error("expected " + what + ", found the end of the file, so it is cut short");
    }
  }
}
