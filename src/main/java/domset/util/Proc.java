package domset.util;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The small files in which Linux tells of the machine and the process. */
public final class Proc {
  // Enough for the flags of the first core.
  private static final int HEAD_BYTES = 4096;

  private Proc() {}

  /** The start of a file under /proc. It throws on any other system. */
  public static String head(String name) throws IOException {
    try (InputStream in = new FileInputStream("/proc/" + name)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
  }
}
