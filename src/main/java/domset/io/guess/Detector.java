package domset.io.guess;

import domset.io.draft.Format;
import domset.io.draft.Input;
import domset.io.draft.Loaded;
import domset.io.text.InputException;
import java.io.IOException;
import java.util.List;

/** Tells the format of a text: one that announces itself, or else some kind of table. */
public final class Detector {
  private Detector() {}

  /** The first of these formats that the text announces, or one that guesses among the tables. */
  public static Format detect(Input input, List<Format> formats) throws InputException {
    for (Format format : formats) {
      if (format.announcedBy(input)) {
        return format;
      }
    }
    return new AnyTable();
  }

  /** The format {@code xlsx}: a sheet is some kind of table too. */
  public record Xlsx() implements Format {
    @Override
    public String label() {
      return "xlsx";
    }

    @Override
    public List<String> otherNames() {
      return List.of("excel");
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return TableGuesser.read(input);
    }
  }

  private record AnyTable() implements Format {
    @Override
    public String label() {
      return "table";
    }

    @Override
    public List<String> otherNames() {
      return List.of();
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return TableGuesser.read(input);
    }
  }
}
