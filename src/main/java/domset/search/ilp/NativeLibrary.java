package domset.search.ilp;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import domset.search.Unavailable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads the native code of OR-Tools, once. Its own loader leaves 70 MB in the temporary folder
 * unless the JVM ends in order; this one deletes the files as soon as they are loaded. A second
 * copy would crash the JVM, so a host program that uses OR-Tools shares this one, or we share its.
 */
public final class NativeLibrary {
  private static final Object FILES = new Object();
  private static @Nullable Path folder;
  private static boolean ending;
  private static @Nullable Thread loader;
  private static volatile String loadedFrom = "jniortools";
  private static volatile @Nullable String failure;

  private NativeLibrary() {}

  /** Deletes the files of a load in progress. For a process that is about to halt. */
  public static void abandon() {
    synchronized (FILES) {
      ending = true;
      deleteFiles();
    }
  }

  /** Waits for a load in progress, which leaves no file and no thread behind. */
  public static void awaitIdle() {
    Thread loading;
    synchronized (FILES) {
      loading = loader;
    }
    if (loading != null) {
      join(loading, 0);
    }
  }

  /**
   * Starts the load if need be, waits this long, or at zero to the end, and says whether it is
   * done.
   */
  static boolean loadWithin(long millis) {
    Thread loading;
    synchronized (FILES) {
      if (loader == null) {
        // On a thread of its own, so that a race that ends meanwhile need not wait for it.
        loader = new Thread(NativeLibrary::loadNow, "domset-loader");
        loader.setDaemon(true);
        loader.start();
      }
      loading = loader;
    }
    join(loading, millis);
    boolean done = !loading.isAlive();
    if (failure != null) {
      throw new Unavailable(failure);
    }
    return done;
  }

  private static void join(Thread thread, long millis) {
    try {
      thread.join(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The name under which the system knows the library, once it is loaded. */
  static String loadedFrom() {
    return loadedFrom;
  }

  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  private static void loadNow() {
    try {
      // That is the lock of OR-Tools' own loader.
      synchronized (Loader.class) {
        if (!isLoaded()) {
          unpackAndLoad();
        }
      }
    } catch (IOException e) {
      failure =
          blameFolder(
              "it cannot be unpacked into",
              e instanceof FileSystemException cause ? cause.getReason() : e.getMessage());
    } catch (UnsatisfiedLinkError e) {
      failure = blameFolder("the system will not run it from", e.getMessage());
    } catch (IllegalAccessException | RuntimeException | Error e) {
      failure = "OR-Tools cannot load: " + e.getMessage();
    } finally {
      deleteFiles();
    }
  }

  private static String blameFolder(String fault, @Nullable String detail) {
    return "OR-Tools cannot load: "
        + fault
        + " "
        + System.getProperty("java.io.tmpdir")
        + (detail == null ? "" : " (" + detail.substring(detail.lastIndexOf(':') + 1).strip() + ")")
        + "; name a writable folder that allows programs with java -Djava.io.tmpdir=FOLDER";
  }

  /** By the host program, in whatever way. */
  private static boolean isLoaded() {
    try {
      return OrToolsVersion.getMajorNumber() > 0;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

  /** The flag that keeps OR-Tools' own loader from loading again, if it is within reach. */
  private static @Nullable Field loadedFlag() {
    try {
      Field flag = Loader.class.getDeclaredField("loaded");
      return flag.trySetAccessible() ? flag : null;
    } catch (NoSuchFieldException e) {
      return null;
    }
  }

  private static void unpackAndLoad() throws IOException, IllegalAccessException {
    Field loaded = loadedFlag();
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String processor = "aarch64".equals(System.getProperty("os.arch")) ? "aarch64" : "x86-64";
    String prefix =
        "ortools-" + (system.contains("mac") ? "darwin" : system) + "-" + processor + "/";
    String library = System.mapLibraryName("jniortools");
    URL url = NativeLibrary.class.getClassLoader().getResource(prefix + library);
    if (url == null
        || loaded == null
        || !(url.openConnection() instanceof JarURLConnection connection)) {
      // Windows, where a loaded file cannot be deleted, and layouts other than a jar.
      Loader.loadNativeLibraries();
      return;
    }
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
          try (InputStream in = jar.getInputStream(entry);
              OutputStream out = create(entry.getName().substring(prefix.length()))) {
            in.transferTo(out);
          }
        }
      }
    }
    loadedFrom = pathOf(library).toString();
    System.load(loadedFrom);
    loaded.setBoolean(null, true);
  }

  private static OutputStream create(String name) throws IOException {
    synchronized (FILES) {
      return Files.newOutputStream(pathOf(name));
    }
  }

  private static Path pathOf(String name) throws IOException {
    synchronized (FILES) {
      if (ending) {
        throw new IOException("the process is ending");
      }
      if (folder == null) {
        folder = Files.createTempDirectory("domset-ortools").toAbsolutePath();
      }
      return folder.resolve(Path.of(name).getFileName());
    }
  }

  private static void deleteFiles() {
    synchronized (FILES) {
      if (folder != null) {
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
          file.delete();
        }
        folder.toFile().delete();
        folder = null;
      }
    }
  }
}
