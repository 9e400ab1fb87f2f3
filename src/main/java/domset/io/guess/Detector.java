package domset.io.guess;

import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.text.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The formats that are some kind of table, which is then guessed. */
public enum Detector implements Format {
  TABLE,
  XLSX;

  /** The first of these formats that the text announces, or else {@link #TABLE}. */
  public static Format detect(Input input, List<Format> formats) throws InputException {
    for (Format format : formats) {
      if (format.announcedBy(input)) {
        return format;
      }
    }
    return TABLE;
  }

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<String> otherNames() {
    return this == XLSX ? List.of("excel") : List.of();
  }

  @Override
  public Loaded read(Input input) throws IOException {
    return TableGuesser.read(input);
  }
}
