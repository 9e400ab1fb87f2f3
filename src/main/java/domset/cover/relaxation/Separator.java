package domset.cover.relaxation;

/** Finds rows that a fractional solution violates, and that no solution of the model does. */
interface Separator {
  /** Less is not worth a row, and may be only the error of the solution. */
  double LEAST_VIOLATION = 0.02;

  /** Below this, a variable counts as zero. */
  double TRACE = 1e-3;

  /** It ends early once the pool is full. */
  void separate(double[] solution, CutPool cuts);
}
