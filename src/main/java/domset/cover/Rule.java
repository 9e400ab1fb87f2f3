package domset.cover;

/** The reductions that can be switched off. Forced sets are always taken. */
public enum Rule {
  DOMINANCE,
  COUNTING,
  FOLD,
  UNCONFINED
}
