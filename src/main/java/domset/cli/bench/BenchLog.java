package domset.cli.bench;

import domset.cli.result.Csv;
import domset.cli.terminal.Destination;
import domset.io.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The CSV file of a benchmark. A row is appended as each run ends, so an interruption loses one.
 */
final class BenchLog {
  private final @Nullable Path file;
  private final Map<List<String>, BenchRow> rows = new HashMap<>();

  BenchLog(@Nullable Path file) throws IOException {
    this.file = file;
    if (file == null) {
      return;
    }
    String header = Csv.row(BenchRow.COLUMNS);
    String text =
        Files.exists(file) && Files.size(file) > 0
            ? Files.readString(file).replace("\r\n", "\n")
            : header;
    if (!text.startsWith(header)
        && !text.startsWith(Csv.row(BenchRow.COLUMNS.subList(0, BenchRow.FIRST_COLUMNS)))) {
      throw new InputException(
          file.toString(), 1, "it is not a file of bench, so it is left alone");
    }
    // A kill can leave half a row.
    String whole = text.substring(0, text.lastIndexOf('\n') + 1);
    long line = 1;
    StringBuilder present = new StringBuilder(header);
    try (CSVParser parser =
        CSVParser.parse(whole.substring(whole.indexOf('\n') + 1), CSVFormat.DEFAULT)) {
      for (CSVRecord cells : parser) {
        line++;
        BenchRow row = BenchRow.parse(cells.toList());
        rows.put(row.key(), row);
        present.append(Csv.row(row.cells()));
      }
    } catch (NumberFormatException | IndexOutOfBoundsException | UncheckedIOException e) {
      throw new InputException(file.toString(), line, "this is not a row of bench");
    }
    Destination.of(file).write(out -> out.append(present));
  }

  /** The earlier result of a run, unless it failed. */
  @Nullable BenchRow find(List<String> key) {
    BenchRow row = rows.get(key);
    return row == null || row.failed() ? null : row;
  }

  void add(BenchRow row) throws IOException {
    if (file != null) {
      Files.writeString(file, Csv.row(row.cells()), StandardOpenOption.APPEND);
    }
  }
}
