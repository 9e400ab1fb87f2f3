package domset.cli;

/** The exit codes. */
final class Exit {
  static final int OK = 0;
  static final int FAILURE = 1;
  static final int USAGE = 2;
  static final int NOT_PROVEN = 3;
  static final int NO_SOLUTION = 4;
  static final int INTERRUPTED = 130;

  private Exit() {}
}
