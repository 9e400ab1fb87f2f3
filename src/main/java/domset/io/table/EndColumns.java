package domset.io.table;

import domset.io.cells.Cells;
import domset.io.cells.Ends;
import domset.io.cells.Header;
import domset.io.cells.PairedHeadings;
import domset.io.cells.Vertices;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the two columns that name the ends of edges. Headings that pair up compete with each other
 * and with the first two columns; those of chromosomes, positions and measures come last.
 *
 * @param named whether headings named them
 * @param others the pairs that could have served too
 */
record EndColumns(Ends ends, boolean named, List<Ends> others) {
  private static final Pattern NAME =
      Pattern.compile(
          "|.*(node|vertex|name|label|id|symbol|gene|protein|interactor|snp|variant|marker|file|genome|sample|seq|acc|accver"
              + "|person|user|author|city|site|station|bus|item|word)");
  private static final Pattern CHROMOSOME = Pattern.compile("chr|chrom|chromosome|contig|scaffold");
  private static final Pattern POSITION =
      Pattern.compile("bp|pos|position|start|end|stop|coord|cm");
  private static final Pattern MEASURE =
      Pattern.compile(
          "strand|maf|af|freq|allele|ref|alt|len|length|size|lat|latitude|lon|long|lng|longitude|time|date|year|age|score|weight|.*rank");
  private static final Pattern CLASS =
      Pattern.compile("type|kind|class|group|sex|fid|family(id)?|tax(on)?id|organism.*");
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}([T ]\\d.*)?|\\d\\d?:\\d\\d.*");
  // So many rows show what kind of thing a column holds.
  private static final int SAMPLE_ROWS = 1000;

  /** From the worst to the best. */
  private enum Fit {
    NO_NAMES,
    PLACED_FIRST,
    HEADED,
    SHARING_NAMES,
    LOOSE_NAMES,
    NUMBERED_NAMES,
    DIRECTED,
    SIDES
  }

  /** {@code placed} are the first two columns after any index. */
  static EndColumns of(Cells cells, Header header, Ends placed, boolean sides, Lines lines)
      throws InputException {
    Map<Ends, Fit> fits = new LinkedHashMap<>();
    List<PairedHeadings.Pair> pairs = PairedHeadings.pairs(header.keywords(), sides);
    Judge judge = new Judge(cells, header.keywords(), header.firstRow());
    boolean placedFit = judge.hasNames(placed);
    for (PairedHeadings.Pair pair : pairs) {
      Fit fit = judge.fit(pair, pairs.size() == 1);
      // A loose pair far behind two good columns is rather about them, as from_port is.
      boolean behind =
          placedFit
              && !pair.stem().isEmpty()
              && !pair.ends().includes(placed.source())
              && !pair.ends().includes(placed.target());
      fits.putIfAbsent(
          pair.ends(), pair.kind() == PairedHeadings.Kind.LOOSE && behind ? Fit.NO_NAMES : fit);
    }
    Set<Ends> headed = Set.copyOf(fits.keySet());
    Ends unheaded = placedFit ? placed : judge.firstNames(placed);
    if (unheaded != null
        && headed.stream()
            .noneMatch(e -> e.includes(unheaded.source()) || e.includes(unheaded.target()))) {
      fits.put(
          unheaded,
          !pairs.isEmpty() && judge.shareNames(unheaded) ? Fit.SHARING_NAMES : Fit.PLACED_FIRST);
    }
    if (fits.isEmpty() && judge.isLocus(placed.source()) && judge.isLocus(placed.target())) {
      throw lines.error(
          cells.line(header.firstRow() - 1),
          "these are a chromosome and a position, and no names; --columns picks the two ends");
    }
    if (fits.isEmpty()) {
      return new EndColumns(placed, false, List.of());
    }
    Fit best = Collections.max(fits.values());
    List<Ends> equals = fits.keySet().stream().filter(ends -> fits.get(ends) == best).toList();
    Ends first = equals.get(0);
    boolean settled =
        best == Fit.NO_NAMES
            ? equals.equals(List.of(placed))
            : (first.equals(placed) && (best == Fit.HEADED || best == Fit.DIRECTED))
                || equals.stream()
                    .skip(1)
                    .allMatch(other -> best != Fit.PLACED_FIRST && judge.determines(first, other));
    if (!settled) {
      throw lines.error(
          cells.line(Math.max(0, header.firstRow() - 1)),
          (best == Fit.NO_NAMES
                  ? "no pair of columns plainly names the ends"
                  : "several pairs of columns may be the ends")
              + "; choose "
              + equals.stream()
                  .map(ends -> Columns.option(header, ends))
                  .collect(Collectors.joining(" or ")));
    }
    if (judge.chromosomes().length > 0
        && headed.contains(first)
        && cells.find(".") != Cells.EMPTY) {
      for (int row = header.firstRow(); row < cells.rows(); row++) {
        if (cells.text(row, first.source()).equals(".")
            || cells.text(row, first.target()).equals(".")) {
          throw lines.error(
              cells.line(row),
              "a variant has '.' for its id; give each an id, or pick the positions with --columns");
        }
      }
    }
    // Columns that merely stand first are no rivals of a plain source and target.
    Predicate<Ends> rival =
        ends ->
            !ends.equals(first)
                && !judge.measures(ends.source())
                && (headed.contains(ends)
                    || best.compareTo(Fit.DIRECTED) < 0
                    || fits.get(ends) == Fit.SHARING_NAMES);
    List<Ends> others = new ArrayList<>(fits.keySet().stream().filter(rival).toList());
    if (!headed.contains(first) && !first.equals(placed)) {
      others.add(placed);
    }
    return new EndColumns(first, headed.contains(first), others);
  }

  private record Judge(Cells cells, List<String> words, int first) {
    private boolean isHeaded(Pattern pattern, int column) {
      return column < words.size()
          && (pattern.matcher(words.get(column)).matches()
              || pattern.matcher(words.get(column).replaceFirst("[12ab]$", "")).matches());
    }

    boolean isLocus(int column) {
      return isHeaded(CHROMOSOME, column) || isHeaded(POSITION, column);
    }

    private IntStream sample() {
      return IntStream.range(first, Math.min(cells.rows(), first + SAMPLE_ROWS));
    }

    /** Whether a column holds dates or fractions. */
    boolean measures(int column) {
      return sample().anyMatch(row -> Math.abs(Numbers.valueOf(cells.text(row, column)) % 1) > 0)
          || (first < cells.rows() && DATE.matcher(cells.text(first, column)).matches());
    }

    int[] chromosomes() {
      return IntStream.range(0, words.size()).filter(i -> isHeaded(CHROMOSOME, i)).toArray();
    }

    boolean hasNames(Ends ends) {
      return IntStream.of(ends.source(), ends.target())
          .noneMatch(
              i ->
                  (isLocus(i) && chromosomes().length > 0)
                      || (isHeaded(MEASURE, i) && cells.isNumericColumn(first, i)));
    }

    /** The two columns of names, if there are just two beside the loci; or null. */
    @Nullable Ends firstNames(Ends placed) {
      int[] columns =
          IntStream.range(placed.source(), words.size())
              .filter(i -> !isLocus(i) && !cells.isNumericColumn(first, i))
              .toArray();
      return columns.length == 2 ? new Ends(columns[0], columns[1]) : null;
    }

    Fit fit(PairedHeadings.Pair pair, boolean alone) {
      Ends ends = pair.ends();
      String stem = pair.stem();
      if (pair.kind() == PairedHeadings.Kind.SIDES) {
        return Fit.SIDES;
      }
      boolean loops =
          sample().allMatch(row -> cells.at(row, ends.source()) == cells.at(row, ends.target()));
      boolean unlike = (loops && first < cells.rows()) || measures(ends.source());
      if (pair.kind() == PairedHeadings.Kind.DIRECTED) {
        return unlike && !alone ? Fit.HEADED : Fit.DIRECTED;
      }
      if (unlike
          || (CHROMOSOME.matcher(stem).matches()
              && IntStream.range(0, words.size()).anyMatch(i -> isHeaded(POSITION, i)))
          || (MEASURE.matcher(stem).matches() && cells.isNumericColumn(first, ends.source()))
          || (words.get(ends.source()).startsWith("start") && chromosomes().length > 0)) {
        return Fit.NO_NAMES;
      }
      if (POSITION.matcher(stem).matches()) {
        // On one chromosome, a position is a name.
        boolean one =
            Arrays.stream(chromosomes())
                .allMatch(i -> cells.distinct(first, i, i + 1).count() == 1);
        return one && !stem.matches("start|end|stop") ? Fit.PLACED_FIRST : Fit.NO_NAMES;
      }
      if (CLASS.matcher(stem).matches()) {
        return Fit.PLACED_FIRST;
      }
      return !NAME.matcher(stem).matches()
          ? Fit.HEADED
          : pair.kind() == PairedHeadings.Kind.LOOSE ? Fit.LOOSE_NAMES : Fit.NUMBERED_NAMES;
    }

    /** Whether some name stands in both, and they are no running number and measure. */
    boolean shareNames(Ends ends) {
      Vertices sources = cells.distinct(first, ends.source(), ends.source() + 1);
      return !words.get(ends.source()).endsWith("id")
          && !Headings.isValue(words.get(ends.target()))
          && sample()
              .anyMatch(
                  row ->
                      cells.at(row, ends.target()) != Cells.EMPTY
                          && sources.contains(cells.at(row, ends.target())));
    }

    /** Whether the other pair only tells more about the same ends, and always the same. */
    boolean determines(Ends ends, Ends other) {
      return cells.determines(first, ends.source(), other.source())
          && cells.determines(first, ends.target(), other.target());
    }
  }
}
