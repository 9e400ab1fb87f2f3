package domset.cli.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import domset.cli.terminal.Text;
import domset.graph.Graph;
import domset.io.NameList;
import domset.io.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A set to verify: one of our results, or a bare list of names.
 *
 * @param kind how it was read, in words
 * @param question what it was found for, if it says so
 */
public record SetFile(String kind, int[] vertices, @Nullable QuestionRecord question) {
  private SetFile(String kind, int[] vertices) {
    this(kind, vertices, null);
  }

  public static SetFile read(List<NameList.Entry> lines, String file, Graph graph)
      throws IOException {
    return read(lines, file, printed -> new NameList(graph, printed));
  }

  /** The same for a graph that may have changed: names that it lacks go to {@code unknown}. */
  public static SetFile readLoosely(
      List<NameList.Entry> lines, String file, Graph graph, Consumer<String> unknown)
      throws IOException {
    return read(lines, file, printed -> new NameList(graph, printed).passing(unknown));
  }

  private static SetFile read(
      List<NameList.Entry> lines, String file, Function<UnaryOperator<String>, NameList> lists)
      throws IOException {
    NameList names = lists.apply(Text::printable);
    String first = lines.isEmpty() ? "" : lines.get(0).text();
    if (first.startsWith("{") && !names.isName(first)) {
      return fromJson(lines, file, names);
    }
    if (first.startsWith(String.join(",", VertexTable.FIRST_COLUMNS))) {
      return new SetFile(
          "a CSV result", lists.apply(Csv::cell).resolve(fromCsv(lines, file), file));
    }
    List<NameList.Entry> entries =
        lines.stream()
            .filter(line -> names.isName(line.text()) || !line.text().matches("c( .*)?"))
            .toList();
    String size = entries.isEmpty() ? "" : entries.get(0).text();
    if (size.equals(String.valueOf(entries.size() - 1))) {
      return new SetFile(
          "its size and then names", names.resolve(entries.subList(1, entries.size()), file));
    }
    if (size.matches("\\d+") && !names.isName(size) && !names.passes()) {
      throw new InputException(
          file,
          entries.get(0).line(),
          size + " is neither a vertex nor the number of names below it, " + (entries.size() - 1));
    }
    return new SetFile("a bare list of names", names.resolve(entries, file));
  }

  private static String text(List<NameList.Entry> lines) {
    return lines.stream().map(NameList.Entry::text).collect(Collectors.joining("\n"));
  }

  private static SetFile fromJson(List<NameList.Entry> lines, String file, NameList known)
      throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text(lines))) {
      List<NameList.Entry> names = null;
      QuestionRecord question = null;
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        JsonToken value = json.nextToken();
        if (value == JsonToken.START_ARRAY && "set".equals(json.currentName())) {
          names = new ArrayList<>();
          while (json.nextToken() != JsonToken.END_ARRAY) {
            names.add(
                new NameList.Entry(
                    json.getText(), lines.get(json.currentLocation().getLineNr() - 1).line()));
          }
        } else if (value == JsonToken.START_ARRAY && "features".equals(json.currentName())) {
          names = chosenFeatures(json);
        } else if (value == JsonToken.START_OBJECT && "question".equals(json.currentName())) {
          question = new QuestionRecord(file, readTerms(json));
        } else {
          json.skipChildren();
        }
      }
      if (names == null) {
        throw new InputException(file, 0, "the JSON has no \"set\"");
      }
      return new SetFile("a JSON result", known.resolve(names, file), question);
    } catch (JsonProcessingException e) {
      throw new InputException(
          file,
          e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
          "bad JSON: " + e.getOriginalMessage());
    }
  }

  private static List<NameList.Entry> chosenFeatures(JsonParser json) throws IOException {
    List<NameList.Entry> names = new ArrayList<>();
    while (json.nextToken() == JsonToken.START_OBJECT) {
      if (readTerms(json).get("properties") instanceof Map<?, ?> row
          && Boolean.TRUE.equals(row.get("chosen"))) {
        names.add(
            new NameList.Entry(String.valueOf(row.get("id")), json.currentLocation().getLineNr()));
      }
    }
    return names;
  }

  private static List<NameList.Entry> fromCsv(List<NameList.Entry> lines, String file)
      throws IOException {
    List<NameList.Entry> names = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text(lines), CSVFormat.DEFAULT)) {
      for (CSVRecord row : parser) {
        if (row.size() > 1 && row.get(1).equalsIgnoreCase("true")) {
          names.add(new NameList.Entry(row.get(0), row.getRecordNumber()));
        }
      }
    } catch (UncheckedIOException e) {
      throw new InputException(file, 0, "bad CSV: " + e.getMessage());
    }
    return names;
  }

  /** Reads the terms of a question, from the brace that opens them. */
  private static Map<String, Object> readTerms(JsonParser json) throws IOException {
    Map<String, Object> terms = new LinkedHashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      terms.put(
          json.currentName(),
          switch (json.nextToken()) {
            case START_OBJECT -> readTerms(json);
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NUMBER_INT -> json.getNumberValue();
            default -> json.skipChildren().getText();
          });
    }
    return terms;
  }
}
