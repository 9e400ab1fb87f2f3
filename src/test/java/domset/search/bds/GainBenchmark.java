package domset.search.bds;

import domset.testing.Instances;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels of the bitset search, and the plain row-by-row gain count to hold them against. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class GainBenchmark {
  private static final int SETS = 400;

  @Param({"128", "256"})
  public int elements;

  private final int[] gain = new int[SETS];
  private final int[] all = IntStream.range(0, SETS).toArray();
  private BitMatrix table;
  private BitMatrix packed;
  private int[] mask;
  private long[][] rows;
  private long[] rowMask;

  @Setup
  public void fill() {
    SplittableRandom random = new SplittableRandom(1);
    table = new BitMatrix(SETS, elements);
    packed = new BitMatrix(SETS, elements);
    table.count = SETS;
    table.elements = elements;
    mask = BitMatrix.newMask(elements);
    rows = new long[SETS][elements / 64];
    rowMask = new long[elements / 64];
    for (int w = 0; w < elements / 32; w++) {
      mask[w] = ~Instances.sparseBits(random);
      rowMask[w / 2] |= (mask[w] & 0xFFFFFFFFL) << (32 * w);
      for (int c = 0; c < SETS; c++) {
        table.words[w][c] = Instances.sparseBits(random);
        rows[c][w / 2] |= (table.words[w][c] & 0xFFFFFFFFL) << (32 * w);
      }
    }
    if (!Arrays.equals(rowByRow().clone(), wordByWord())) {
      throw new IllegalStateException("the two layouts count differently");
    }
  }

  @Benchmark
  public int[] wordByWord() {
    table.gains(SETS, mask, gain);
    return gain;
  }

  @Benchmark
  public int[] rowByRow() {
    for (int c = 0; c < rows.length; c++) {
      long[] row = rows[c];
      int count = 0;
      for (int w = 0; w < rowMask.length; w++) {
        count += Long.bitCount(row[w] & rowMask[w]);
      }
      gain[c] = count;
    }
    return gain;
  }

  @Benchmark
  public int repack() {
    packed.repack(table, all, SETS, mask);
    return packed.elements;
  }
}
