package domset.io;

/** The largest graph that a file may hold or claim. */
public final class Limits {
  public static final int VERTICES = 100_000_000;
  public static final int EDGES = 500_000_000;

  private Limits() {}
}
