package domset.cli.terminal;

/** The exit codes. */
public final class Exit {
  public static final int OK = 0;
  public static final int FAILURE = 1;
  public static final int USAGE = 2;
  public static final int NOT_PROVEN = 3;
  public static final int NO_SOLUTION = 4;
  public static final int NOT_FOUND = 5;
  public static final int INTERRUPTED = 130;

  private Exit() {}
}
