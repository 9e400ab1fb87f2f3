package domset.util;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes numbers and arrays into bytes that grow as needed, or reads them back in the same order.
 */
public final class Packer {
  private static final int ABSENT = -1;

  private ByteBuffer buffer;

  /** For writing. */
  public Packer() {
    this(ByteBuffer.allocate(256));
  }

  /** For reading. Bytes that make no sense cause some unchecked exception. */
  public Packer(ByteBuffer bytes) {
    buffer = bytes;
  }

  public byte[] bytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  /** For single numbers: the buffer to read from. */
  public ByteBuffer in() {
    return buffer;
  }

  /** For single numbers: the buffer, with room for this many more bytes. */
  public ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer =
          ByteBuffer.allocate(buffer.position() + bytes + buffer.capacity() / 2).put(buffer.flip());
    }
    return buffer;
  }

  public void putFlag(boolean flag) {
    room(1).put((byte) (flag ? 1 : 0));
  }

  public boolean flag() {
    return buffer.get() != 0;
  }

  /** At most its first thousand characters. */
  public void putText(String text) {
    putInts(text.codePoints().limit(1000).toArray());
  }

  public String text() {
    int[] codePoints = ints();
    return new String(codePoints, 0, codePoints.length);
  }

  public void putInts(int @Nullable [] values) {
    room(4).putInt(values == null ? ABSENT : values.length);
    if (values != null) {
      room(4 * values.length).asIntBuffer().put(values);
      buffer.position(buffer.position() + 4 * values.length);
    }
  }

  public int[] ints() {
    return requireNonNull(intsOrNull());
  }

  public int @Nullable [] intsOrNull() {
    int count = count(4);
    if (count == ABSENT) {
      return null;
    }
    int[] values = new int[count];
    buffer.asIntBuffer().get(values);
    buffer.position(buffer.position() + 4 * count);
    return values;
  }

  public void putBytes(byte[] values) {
    room(4 + values.length).putInt(values.length).put(values);
  }

  public byte[] byteArray() {
    byte[] values = new byte[count(1)];
    buffer.get(values);
    return values;
  }

  public void putLongs(long[] values) {
    room(4).putInt(values.length);
    room(8 * values.length).asLongBuffer().put(values);
    buffer.position(buffer.position() + 8 * values.length);
  }

  public long[] longs() {
    long[] values = new long[count(8)];
    buffer.asLongBuffer().get(values);
    buffer.position(buffer.position() + 8 * values.length);
    return values;
  }

  /** The count, and then whatever {@code put} writes for each. */
  public <T> void putList(List<T> items, Consumer<T> put) {
    room(4).putInt(items.size());
    items.forEach(put);
  }

  public <T> List<T> list(Supplier<T> read) {
    List<T> items = new ArrayList<>();
    for (int left = count(1); left > 0; left--) {
      items.add(read.get());
    }
    return items;
  }

  private int count(int bytesEach) {
    int count = buffer.getInt();
    if (count > buffer.remaining() / bytesEach) {
      throw new IllegalArgumentException("an array runs past the end of its message");
    }
    return count;
  }
}
