package domset.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an Excel workbook (ECMA-376) as rows between tabs, so that a line's number is its
 * row's. The light libraries fail on filled-down formulas and dates, and put phonetic readings into
 * names; the parts that hold cells are simple enough to read here.
 */
public final class Workbook {
  /** Gives a part of the package by its path, or null. */
  interface Parts {
    @Nullable InputStream open(String path) throws IOException;
  }

  private record Tab(String name, String path, boolean visible) {}

  private final String file;
  private final Parts parts;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final Set<String> clockStyles = new HashSet<>();
  private final Tab tab;
  private final List<String> others;
  private boolean neverCalculated;
  private @Nullable SheetRows rows;

  /**
   * Takes the sheet of this name or number from 1, or else the first visible one that has a row.
   */
  Workbook(Parts parts, String file, @Nullable String wanted)
      throws IOException, XMLStreamException {
    this.file = file;
    this.parts = parts;
    readIndex();
    List<Tab> found = new ArrayList<>();
    for (Tab each : tabs) {
      if (wanted == null
          ? each.visible && rowsOf(each).hasText()
          : each.name.equalsIgnoreCase(wanted)) {
        found.add(each);
      }
    }
    if (found.isEmpty()
        && wanted != null
        && wanted.matches("[1-9]\\d{0,5}")
        && Integer.parseInt(wanted) <= tabs.size()) {
      found.add(tabs.get(Integer.parseInt(wanted) - 1));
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
                  + String.join(", ", names(tabs)));
    }
    tab = found.get(0);
    others = names(found.subList(1, found.size()));
  }

  private XMLStreamReader xml(String path) throws IOException, XMLStreamException {
    InputStream in = parts.open(path);
    if (in == null) {
      throw new InputException(file, 0, "the workbook is damaged: it lacks " + Lines.quote(path));
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(in);
  }

  private void readIndex() throws IOException, XMLStreamException {
    String main = "xl/workbook.xml";
    for (XMLStreamReader xml = xml("[Content_Types].xml"); SheetRows.nextElement(xml); ) {
      if (SheetRows.attribute(xml, "ContentType")
          .matches("(?i).*(sheet|template)(\\.macroEnabled)?\\.main\\+xml")) {
        main = resolve("", SheetRows.attribute(xml, "PartName"));
      }
    }
    String folder = main.substring(0, main.lastIndexOf('/') + 1);
    Map<String, String> paths = new HashMap<>();
    String shared = folder + "sharedStrings.xml";
    for (XMLStreamReader xml = xml(folder + "_rels/" + main.substring(folder.length()) + ".rels");
        SheetRows.nextElement(xml); ) {
      String path = resolve(folder, SheetRows.attribute(xml, "Target"));
      paths.put(SheetRows.attribute(xml, "Id"), path);
      shared = SheetRows.attribute(xml, "Type").endsWith("/sharedStrings") ? path : shared;
    }
    for (XMLStreamReader xml = xml(main); SheetRows.nextElement(xml); ) {
      if (xml.getLocalName().equals("sheet")) {
        String path = paths.getOrDefault(SheetRows.attribute(xml, "id"), "");
        tabs.add(
            new Tab(
                SheetRows.attribute(xml, "name"),
                path,
                SheetRows.attribute(xml, "state").matches("|visible")));
      }
      neverCalculated |= SheetRows.attribute(xml, "fullCalcOnLoad").matches("1|true");
    }
    if (parts.open(folder + "styles.xml") != null) {
      readStyles(xml(folder + "styles.xml"));
    }
    if (parts.open(shared) != null) {
      for (XMLStreamReader xml = xml(shared); SheetRows.nextElement(xml); ) {
        if (xml.getLocalName().equals("si")) {
          strings.add(SheetRows.richText(xml));
        }
      }
    }
  }

  /** Finds the styles that show a number as hours and minutes. */
  private void readStyles(XMLStreamReader xml) throws XMLStreamException {
    Set<String> formats = new HashSet<>(List.of("18", "19", "20", "21", "45", "46", "47"));
    for (int style = -1; SheetRows.nextElement(xml); ) {
      String format = SheetRows.attribute(xml, "numFmtId");
      if (SheetRows.attribute(xml, "formatCode").matches("(?i)(\\[\\$.*?])?\\[?[hm]+]?:[ms].*")) {
        formats.add(format);
      } else if (xml.getLocalName().equals("cellXfs")) {
        style = 0;
      } else if (xml.getLocalName().equals("xf") && style >= 0 && formats.contains(format)) {
        clockStyles.add(String.valueOf(style++));
      } else if (xml.getLocalName().equals("xf") && style >= 0) {
        style++;
      }
    }
  }

  private static String resolve(String folder, String target) {
    return target.startsWith("/")
        ? target.substring(1)
        : (folder + target).replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
  }

  private SheetRows rowsOf(Tab each) throws IOException, XMLStreamException {
    return new SheetRows(xml(each.path), strings, clockStyles, neverCalculated, file);
  }

  private static List<String> names(List<Tab> tabs) {
    return tabs.stream().map(each -> Lines.quote(each.name)).toList();
  }

  /** Whether a zip archive whose first entry has this name is a workbook. */
  static boolean opensWith(String entry) {
    return entry.matches("(?s)(\\[Content_Types]\\.xml|_rels/|xl/|docProps/).*");
  }

  public String sheetName() {
    return Lines.quote(tab.name);
  }

  /** The other sheets that might have been meant, in quotes. */
  public List<String> others() {
    return others;
  }

  InputStream rows() throws IOException, XMLStreamException {
    rows = rowsOf(tab);
    return rows;
  }

  /**
   * Once the rows are read: for each column, the last line with a formula that has no stored value.
   */
  Map<Integer, Integer> uncalculated() {
    return rows == null ? Map.of() : rows.uncalculated;
  }
}
