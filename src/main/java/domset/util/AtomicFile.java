package domset.util;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** A file that is replaced in one step, by a draft beside it. A symbolic link stays a link. */
public final class AtomicFile {
  /** Writes the file that it is given. */
  public interface Content {
    void writeTo(Path draft) throws IOException;
  }

  // As many as Linux follows.
  private static final int MOST_LINKS = 40;

  private final Path file;

  private AtomicFile(Path file) {
    this.file = file;
  }

  /** Fails now, and not after an hour of solving, if the file cannot be written. */
  public static AtomicFile of(Path named) throws IOException {
    if (Files.exists(named) && !Files.isRegularFile(named)) {
      throw new IOException(Files.isDirectory(named) ? "it is a folder" : "it is no plain file");
    }
    AtomicFile file = new AtomicFile(behindLinks(named));
    Files.delete(Files.createFile(file.beside("tmp")));
    return file;
  }

  /** The file that a name stands for, which need not exist yet. */
  private static Path behindLinks(Path named) throws IOException {
    Path file = named.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a circle");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  /** Why a file could not be read or written, in a few words. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }

  /** A hidden name in its folder, for this process. */
  public Path beside(String extension) {
    return file.resolveSibling(
        "." + file.getFileName() + "." + ProcessHandle.current().pid() + "." + extension);
  }

  public void replace(Content content) throws IOException {
    Path draft = beside("tmp");
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    PosixFileAttributes old = view != null && Files.exists(file) ? view.readAttributes() : null;
    try {
      if (old != null) {
        // Private until it is complete, as the file that it replaces may be.
        Files.createFile(
            draft,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
      content.writeTo(draft);
      if (old != null) {
        inherit(draft, old);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void inherit(Path draft, PosixFileAttributes old) {
    PosixFileAttributeView view =
        requireNonNull(Files.getFileAttributeView(draft, PosixFileAttributeView.class));
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException e) {
      // Only root may give a file away, and some file systems keep none of this.
    }
  }
}
