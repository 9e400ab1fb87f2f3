package domset.cover.presolve;

/**
 * The reductions that can be switched off. None is sound under a constraint. Forced sets are always
 * taken.
 */
public enum Rule {
  SET_DOMINANCE,
  ELEMENT_DOMINANCE,
  COUNTING,
  FOLD,
  UNCONFINED
}
