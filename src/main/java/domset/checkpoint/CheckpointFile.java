package domset.checkpoint;

import static java.util.Objects.requireNonNull;

import domset.cover.Model;
import domset.graph.Question;
import domset.util.Digests;
import domset.util.Packer;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A checkpoint on disk, which one solve holds at a time. It has a mark, the format version, the
 * {@link Identity}, what is {@link Saved}, and a SHA-256 checksum of all that. Every refusal is an
 * {@link IllegalArgumentException} that names the file and the cause, and leaves the file as it
 * was.
 */
public final class CheckpointFile implements AutoCloseable {
  private static final byte[] MARK = "domset checkpoint\n".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 2;
  private static final int CHECKSUM_BYTES = 32;

  /** Closing a second channel on a locked file would release the first one's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path named;
  private final Path file;
  private final Question question;
  private final Identity identity;
  private final FileChannel lock;

  private CheckpointFile(
      Path named, Path file, Question question, Identity identity, FileChannel lock) {
    this.question = question;
    this.named = named;
    this.file = file;
    this.identity = identity;
    this.lock = lock;
  }

  /** Takes the lock. That is a file of its own beside the checkpoint, which each save replaces. */
  public static CheckpointFile open(Path named, Question question) {
    try {
      Path absolute = named.toAbsolutePath();
      if (Files.exists(absolute) && !Files.isRegularFile(absolute)) {
        throw refusal(named, "a checkpoint must be a plain file");
      }
      Path file =
          Files.exists(absolute)
              ? absolute.toRealPath()
              : requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
      Identity identity = Identity.of(question, VERSION);
      return new CheckpointFile(named, file, question, identity, lock(named, file));
    } catch (IOException e) {
      throw refusal(named, "no checkpoint can be kept there: " + reason(e));
    }
  }

  private static FileChannel lock(Path named, Path file) throws IOException {
    if (HELD.add(file)) {
      FileChannel channel = null;
      boolean locked = false;
      try {
        channel =
            FileChannel.open(
                beside(file, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        locked = channel.tryLock() != null;
        if (locked) {
          return channel;
        }
        channel.close();
      } finally {
        if (!locked) {
          HELD.remove(file);
        }
      }
    }
    throw refusal(named, "another run is using this checkpoint");
  }

  private static Path beside(Path file, String extension) {
    return file.resolveSibling(file.getFileName() + extension);
  }

  private static IllegalArgumentException refusal(Path named, String cause) {
    return new IllegalArgumentException(named + ": " + cause);
  }

  static String reason(IOException e) {
    return e instanceof NoSuchFileException
        ? "there is no such folder"
        : e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
  }

  /** What it holds, checked against the model; null if the file does not exist yet. */
  public @Nullable Saved read(Model model) {
    if (!Files.exists(file)) {
      return null;
    }
    Packer in = body();
    int version = in.in().getInt();
    Identity expected = version == VERSION ? identity : Identity.of(question, version);
    if (!Arrays.equals(in.byteArray(), expected.graph())) {
      throw refusal(
          named, "this checkpoint is for another graph; --start takes a result as a first set");
    }
    if (!Arrays.equals(in.byteArray(), expected.question())) {
      throw refusal(named, "this checkpoint is for another question on this graph");
    }
    try {
      Saved saved = Saved.unpack(in, version);
      if (saved.fits(model)) {
        return saved;
      }
    } catch (RuntimeException e) {
      throw refusal(named, "this checkpoint is damaged: " + e);
    }
    throw refusal(named, "this checkpoint is damaged: its sets do not fit the graph");
  }

  private Packer body() {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] mark = in.readNBytes(MARK.length);
      if (!Arrays.equals(mark, 0, mark.length, MARK, 0, mark.length)) {
        throw refusal(named, "this is no checkpoint, or a damaged one, so it is left alone");
      }
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw refusal(named, "cannot read the checkpoint: " + reason(e));
    }
    int end = bytes.length - CHECKSUM_BYTES;
    int version = bytes.length < Integer.BYTES ? VERSION : ByteBuffer.wrap(bytes).getInt();
    boolean whole =
        end >= Integer.BYTES
            && Arrays.equals(checksum(bytes, end), 0, CHECKSUM_BYTES, bytes, end, bytes.length);
    if (version > VERSION) {
      throw refusal(
          named,
          "this checkpoint has format version "
              + version
              + ", so it is from a newer release"
              + (whole ? "" : ", or damaged"));
    }
    if (!whole) {
      throw refusal(named, "this checkpoint is damaged or cut short: its checksum does not match");
    }
    return new Packer(ByteBuffer.wrap(bytes, 0, end));
  }

  private static byte[] checksum(byte[] bytes, int length) {
    MessageDigest digest = Digests.sha256();
    digest.update(bytes, 0, length);
    return digest.digest();
  }

  /** The old checkpoint stays until the new one is whole and on the disk. */
  void write(Saved saved) throws IOException {
    Packer out = new Packer();
    out.room(Integer.BYTES).putInt(VERSION);
    out.putBytes(identity.graph());
    out.putBytes(identity.question());
    saved.pack(out);
    byte[] bytes = out.bytes();
    Path draft = beside(file, ".tmp");
    try {
      // A stream, unlike a channel, still works on a thread that was interrupted to end the solve.
      try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
        stream.write(MARK);
        stream.write(bytes);
        stream.write(checksum(bytes, bytes.length));
        stream.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    try (FileChannel folder = FileChannel.open(requireNonNull(file.getParent()))) {
      folder.force(true);
    } catch (IOException e) {
      // Windows cannot sync a folder. At worst, a crash brings the last checkpoint back.
    }
  }

  Path name() {
    return named;
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      // The lock ends with the process in any case.
    } finally {
      HELD.remove(file);
    }
  }
}
