package domset.io;

import domset.io.cells.CellReader;
import domset.io.cells.Cells;
import domset.io.cells.Dialect;
import domset.io.text.Decoding;
import domset.io.text.Lines;
import domset.io.text.Sample;
import domset.io.text.Unpacker;
import domset.io.text.Workbook;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A small file about vertices, such as a list of names: text, or a sheet of a workbook. */
public final class ListFile {
  private final String name;
  private final List<NameList.Entry> entries = new ArrayList<>();
  private final byte[] text;
  private final @Nullable Workbook workbook;

  /** The caller closes the stream. */
  public ListFile(InputStream in, String name, @Nullable Charset encoding) throws IOException {
    this.name = name;
    Unpacker unpacker = new Unpacker(name, null);
    Lines lines = new Lines(Decoding.toUtf8(unpacker.open(in), null), name);
    workbook = unpacker.workbook();
    if (encoding != null) {
      lines.declare(encoding);
    }
    ByteArrayOutputStream clean = new ByteArrayOutputStream();
    while (lines.next()) {
      clean.write(lines.bytes, lines.start, lines.end - lines.start);
      clean.write('\n');
      if (!lines.text().isBlank()) {
        entries.add(new NameList.Entry(lines.text().strip(), lines.number()));
      }
    }
    text = clean.toByteArray();
  }

  public String name() {
    return name;
  }

  /** The lines that are not blank. */
  public List<NameList.Entry> entries() {
    return entries;
  }

  Lines lines() {
    return new Lines(new ByteArrayInputStream(text), name).of(workbook);
  }

  /** Cut into cells as a table of edges would be. */
  Cells cells(NameList names) throws IOException {
    Lines lines = lines();
    List<String> sample = Sample.of(lines).lines();
    // Between blanks, a comma within digits is a decimal mark.
    boolean spaced =
        entries.stream()
                .skip(entries.size() / 2)
                .limit(100)
                .allMatch(
                    entry ->
                        entry
                            .text()
                            .matches(
                                "[^\\s,;]+ +\\p{Sc}?[\\d.]+(,\\d+)?((,\\d{3})*\\.\\d+)?\\p{Sc}?"))
            && entries.stream().limit(100).noneMatch(entry -> entry.text().matches(".*\\D,.*"));
    Dialect dialect =
        workbook != null
            ? Dialect.SHEET
            : spaced ? new Dialect(' ', false, false, null) : Dialect.of(sample, ' ', false);
    return new CellReader(lines, dialect, true, null).readList(names::isName);
  }
}
