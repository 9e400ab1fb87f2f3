package domset.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an Excel workbook as rows between tabs, so that a line's number is its row's. */
public final class Workbook {
  private final String file;
  private final Sheet sheet;
  private final List<String> others;

  /**
   * Takes the sheet of this name or number from 1, or else the first visible one that has a row.
   */
  Workbook(byte[] zip, String file, @Nullable String wanted) throws IOException {
    this.file = file;
    // In memory, so there is nothing to close.
    List<Sheet> sheets = new ReadableWorkbook(new ByteArrayInputStream(zip)).getSheets().toList();
    List<Sheet> found = new ArrayList<>();
    for (Sheet each : sheets) {
      if (wanted == null
          ? each.getVisibility() == SheetVisibility.VISIBLE && hasRows(each)
          : each.getName().equalsIgnoreCase(wanted)) {
        found.add(each);
      }
    }
    if (found.isEmpty()
        && wanted != null
        && wanted.matches("[1-9]\\d{0,5}")
        && Integer.parseInt(wanted) <= sheets.size()) {
      found.add(sheets.get(Integer.parseInt(wanted) - 1));
    }
    if (found.isEmpty()) {
      throw new InputException(
          file,
          0,
          wanted == null
              ? "the workbook is empty"
              : "there is no sheet "
                  + Lines.quote(wanted)
                  + "; the sheets are "
                  + String.join(", ", names(sheets)));
    }
    sheet = found.get(0);
    others = names(found.subList(1, found.size()));
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(each -> Lines.quote(each.getName())).toList();
  }

  private static boolean hasRows(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.anyMatch(row -> !text(row).isBlank());
    }
  }

  /** Whether a zip archive whose first entry has this name is a workbook. */
  static boolean opensWith(String entry) {
    return entry.matches("(?s)(\\[Content_Types]\\.xml|_rels/|xl/|docProps/).*");
  }

  public String sheetName() {
    return Lines.quote(sheet.getName());
  }

  /** The other sheets that might have been meant, in quotes. */
  public List<String> others() {
    return others;
  }

  InputStream rows() throws IOException {
    Iterator<Row> rows = sheet.openStream().iterator();
    return new InputStream() {
      private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);
      private int number;

      @Override
      public int read() throws IOException {
        return fill() ? line.read() : -1;
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        return fill() ? line.read(bytes, offset, length) : -1;
      }

      private boolean fill() throws InputException {
        try {
          if (line.available() == 0 && rows.hasNext()) {
            Row row = rows.next();
            String skipped =
                "\n".repeat(Math.max(0, Math.min(1 << 20, row.getRowNum() - number - 1)));
            number = row.getRowNum();
            line =
                new ByteArrayInputStream(
                    (skipped + text(row) + "\n").getBytes(StandardCharsets.UTF_8));
          }
          return line.available() > 0;
        } catch (RuntimeException e) {
          throw new InputException(file, number + 1L, "the sheet is damaged: " + e.getMessage());
        }
      }
    };
  }

  private static String text(Row row) {
    StringBuilder line = new StringBuilder();
    for (Cell cell : row) {
      Object value = cell == null ? null : cell.getValue();
      // A spreadsheet stores 0.3 as 0.29999999999999999, and shows fifteen digits.
      String text =
          value instanceof BigDecimal number && Math.abs(number.scale()) < 100
              ? number
                  .round(number.scale() > 0 ? new MathContext(15) : MathContext.UNLIMITED)
                  .stripTrailingZeros()
                  .toPlainString()
              : Objects.toString(value, "").replaceAll("[\\t\\r\\n]+", " ").strip();
      line.append(text.startsWith("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text)
          .append('\t');
    }
    return line.toString().stripTrailing();
  }
}
