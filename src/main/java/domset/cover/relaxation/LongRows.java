package domset.cover.relaxation;

import domset.cover.RowBuffer;
import domset.cover.Rows;
import domset.cover.SetCover;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The model's own long rows, which join only when they are nearly violated. Most never are. Without
 * them a step reads far less, and the steps of their variables are longer.
 */
final class LongRows implements Separator {
  // A row is long beyond both this and twice the lower quartile. Where all are alike, most bind.
  private static final int SHORT = 12;
  // With less to spare, a row would soon be violated.
  private static final double LEAST_SLACK = 0.1;
  // Neighbouring rows are much alike, so they are visited with a long stride. It is a prime.
  private static final long STRIDE = 2_147_483_647L;

  /** The elements whose rows are there from the start. */
  final int[] stated;

  private final Rows rows;
  private final int[] lazy;
  private int cursor;

  LongRows(Rows rows) {
    this.rows = rows;
    SetCover pattern = rows.pattern;
    int quartile =
        IntStream.range(0, rows.count())
            .map(pattern::frequency)
            .sorted()
            .skip(rows.count() / 4)
            .findFirst()
            .orElse(0);
    int longest = Math.max(SHORT, 2 * quartile);
    stated =
        IntStream.range(0, rows.count()).filter(e -> pattern.frequency(e) <= longest).toArray();
    lazy = IntStream.range(0, rows.count()).filter(e -> pattern.frequency(e) > longest).toArray();
  }

  Rows statedRows(int variables) {
    RowBuffer buffer = new RowBuffer();
    Arrays.stream(stated).forEach(row -> buffer.copy(rows, row));
    return buffer.build(variables);
  }

  boolean isEmpty() {
    return lazy.length == 0;
  }

  @Override
  public void separate(double[] x, CutPool cuts) {
    for (int left = lazy.length; left > 0 && !cuts.isFull(); left--) {
      cursor = (int) ((cursor + STRIDE) % lazy.length);
      int row = lazy[cursor];
      if (!cuts.hasElement(row) && rows.rowTimes(row, x) < rows.need(row) + LEAST_SLACK) {
        cuts.addElement(rows, row);
      }
    }
  }
}
