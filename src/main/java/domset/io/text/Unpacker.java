package domset.io.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/**
 * Peels gzip, xz, bzip2, zip and tar off a stream, and takes a sheet from a workbook, each known by
 * its first bytes.
 */
public final class Unpacker {
  private static final int MOST_LAYERS = 4;
  private static final int HEADER_BYTES = 512;
  private static final int ZIP_NAME_OFFSET = 30;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final long UNSUSPECTED_BYTES = 64 << 20;
  private static final int GREATEST_RATIO = 500;

  /** What data sets pack beside the graph. */
  private static final Pattern COMPANION =
      Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|(readme|licen[cs]e|meta\\.|ent\\.)[^/]*)");

  private final String file;
  private String name;

  private final @Nullable String sheet;
  private @Nullable Workbook workbook;

  public Unpacker(String file, @Nullable String sheet) {
    this.sheet = sheet;
    this.file = file;
    name = file;
  }

  /** The name of the innermost file, whose extension is a hint at its format. */
  public String name() {
    return name.replaceFirst("(?i)\\.(gz|xz|bz2)$", "");
  }

  /** After {@link #open}, the workbook whose rows it gave, if any. */
  public @Nullable Workbook workbook() {
    return workbook;
  }

  public InputStream open(InputStream raw) throws IOException {
    Meter packed = new Meter(raw, null);
    InputStream in = new BufferedInputStream(packed, BUFFER_BYTES);
    for (int layer = 0; layer <= MOST_LAYERS; layer++) {
      in.mark(HEADER_BYTES);
      String head = new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1);
      in.reset();
      if (head.startsWith("\320\317\021\340")
          || head.startsWith("mimetypeapplication/vnd.oasis", ZIP_NAME_OFFSET)) {
        throw new InputException(
            file,
            0,
            "this kind of spreadsheet is not read; save it as .xlsx, with no password, or as CSV");
      }
      if (head.startsWith("PK\3\4")
          && head.length() > ZIP_NAME_OFFSET
          && Workbook.opensWith(head.substring(ZIP_NAME_OFFSET))) {
        return openWorkbook(in.readAllBytes(), packed);
      }
      boolean wrapped =
          head.startsWith("\037\213")
              || head.startsWith("\3757zXZ")
              || head.startsWith("PK\3\4")
              || head.startsWith("PK\5\6")
              || (head.startsWith("BZh") && head.startsWith("1AY&SY", 4))
              || (head.startsWith("ustar", 257) && head.indexOf(0) >= 0);
      if (!wrapped) {
        return in;
      }
      try {
        in = new BufferedInputStream(new Meter(Layers.peel(this, in, head), packed), BUFFER_BYTES);
      } catch (IOException | IllegalArgumentException e) {
        throw damaged(e);
      }
    }
    throw new InputException(file, 0, "it is packed more than " + MOST_LAYERS + " layers deep");
  }

  /** All is first unpacked once, so that the parser meets no bomb and no endless nesting. */
  private InputStream openWorkbook(byte[] zip, Meter packed) throws IOException {
    try {
      // In memory, so there is nothing to close.
      ZipFile archive =
          ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(zip)).get();
      Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      long unpacked = 0;
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        Meter part = new Meter(archive.getInputStream(entry), packed);
        part.bytesRead = unpacked;
        drain(part, entry.getName().matches(".*\\.(xml|rels)"));
        unpacked = part.bytesRead;
        entries.put(entry.getName().replace('\\', '/'), entry);
      }
      workbook =
          new Workbook(
              path -> entries.containsKey(path) ? archive.getInputStream(entries.get(path)) : null,
              file,
              sheet);
      return new Meter(workbook.rows(), packed);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private void drain(InputStream part, boolean isXml) throws IOException {
    byte[] block = new byte[BUFFER_BYTES];
    int depth = 0;
    byte before = 0;
    for (int count = part.read(block); count >= 0; count = part.read(block)) {
      for (int i = 0; i < count && isXml; before = block[i++]) {
        if (before == '<' && block[i] != '?' && block[i] != '!') {
          depth += block[i] == '/' ? -1 : 1;
        }
        depth = Math.max(0, depth - (before == '/' && block[i] == '>' ? 1 : 0));
        if (depth > Limits.NESTING) {
          throw new InputException(
              file, 0, "the nesting is deeper than the limit of " + Limits.NESTING);
        }
      }
    }
  }

  private InputException damaged(Exception e) {
    if (e instanceof InputException input) {
      return input;
    }
    return new InputException(
        file,
        0,
        e instanceof EOFException
            ? "the archive is cut short"
            : "cannot read it: " + e.getMessage());
  }

  /** A class of its own, so that a plain file loads none of the libraries. */
  private static final class Layers {
    static InputStream peel(Unpacker owner, InputStream in, String head) throws IOException {
      if (head.startsWith("\037\213")) {
        return new GzipCompressorInputStream.Builder()
            .setDecompressConcatenated(true)
            .setInputStream(in)
            .get();
      }
      if (head.startsWith("\3757zXZ")) {
        return new XZInputStream(
            in, (int) Math.min(1 << 20, Runtime.getRuntime().maxMemory() >> 11));
      }
      if (head.startsWith("BZh") && head.startsWith("1AY&SY", 4)) {
        return new BZip2CompressorInputStream(in, true);
      }
      return owner
      .new OnlyEntry(
          head.startsWith("ustar", 257)
              ? new TarArchiveInputStream(in)
              : new ZipArchiveInputStream(in, "UTF-8", true, true));
    }
  }

  /** A stream that is read in blocks only. */
  private abstract static class BlockStream extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public abstract int read(byte[] bytes, int offset, int length) throws IOException;
  }

  /** The one graph of an archive. A second one is an error, found when the first has been read. */
  private final class OnlyEntry extends BlockStream {
    private final ArchiveInputStream<?> archive;
    private boolean ended;

    OnlyEntry(ArchiveInputStream<?> archive) throws IOException {
      this.archive = archive;
      String first = nextGraph();
      if (first == null) {
        throw new InputException(file, 0, "the archive holds no graph");
      }
      name = first;
    }

    private @Nullable String nextGraph() throws IOException {
      for (ArchiveEntry entry = archive.getNextEntry();
          entry != null;
          entry = archive.getNextEntry()) {
        if (!entry.isDirectory() && !COMPANION.matcher(entry.getName()).matches()) {
          return entry.getName();
        }
        // Unpacked here, where it can be counted: a skipped entry may be a bomb too.
        if (archive.skip(UNSUSPECTED_BYTES * 16) == UNSUSPECTED_BYTES * 16) {
          throw new InputException(file, 0, entry.getName() + " in the archive is over a gigabyte");
        }
      }
      return null;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = ended ? -1 : archive.read(bytes, offset, length);
      if (count < 0 && !ended) {
        ended = true;
        String second = nextGraph();
        if (second != null) {
          throw new InputException(
              file,
              0,
              "the archive holds more than one file, "
                  + name
                  + " and "
                  + second
                  + "; unpack the one to solve");
        }
      }
      return count;
    }
  }

  /** Counts bytes, names the file in every failure, and stops a decompression bomb. */
  private final class Meter extends BlockStream {
    private final InputStream in;
    private final @Nullable Meter packed;
    private long bytesRead;

    Meter(InputStream in, @Nullable Meter packed) {
      this.in = in;
      this.packed = packed;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count;
      try {
        count = in.read(bytes, offset, length);
      } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
        throw damaged(e);
      }
      bytesRead += Math.max(0, count);
      if (packed != null
          && bytesRead > UNSUSPECTED_BYTES
          && bytesRead / GREATEST_RATIO > packed.bytesRead) {
        throw new InputException(
            file,
            0,
            "it unpacks to over "
                + GREATEST_RATIO
                + " times its size; if it is no decompression bomb, unpack it first");
      }
      return count;
    }
  }
}
