package domset.io.input;

import domset.graph.Reach;
import domset.util.Cores;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file; null or nothing leaves it to the content.
 *
 * @param header whether a table's first row names its columns
 * @param directed keep the direction of arcs
 * @param allowTruncated go on when a file has far fewer edges than its header claims
 */
public record ReadOptions(
    @Nullable Format format,
    @Nullable Charset encoding,
    @Nullable Boolean header,
    boolean directed,
    boolean allowTruncated,
    Cores cores,
    Selection selection,
    Reach reach) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(null, null, null, false, false, Cores.ONE);

  /** For the whole of a file, in which every edge counts. */
  public ReadOptions(
      @Nullable Format format,
      @Nullable Charset encoding,
      @Nullable Boolean header,
      boolean directed,
      boolean allowTruncated,
      Cores cores) {
    this(format, encoding, header, directed, allowTruncated, cores, Selection.NONE, Reach.EDGES);
  }

  public ReadOptions withFormat(@Nullable Format named) {
    return new ReadOptions(
        named, encoding, header, directed, allowTruncated, cores, selection, reach);
  }

  public ReadOptions withHeader() {
    return new ReadOptions(
        format, encoding, true, directed, allowTruncated, cores, selection, reach);
  }

  public ReadOptions withDirected(boolean kept) {
    return new ReadOptions(format, encoding, header, kept, allowTruncated, cores, selection, reach);
  }

  public ReadOptions with(Selection picked) {
    return new ReadOptions(
        format, encoding, header, directed, allowTruncated, cores, picked, reach);
  }

  public ReadOptions with(Reach asked) {
    return new ReadOptions(
        format, encoding, header, directed, allowTruncated, cores, selection, asked);
  }
}
