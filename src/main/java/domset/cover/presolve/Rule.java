package domset.cover.presolve;

/** The reductions that can be switched off. Forced sets are always taken. */
public enum Rule {
  SET_DOMINANCE,
  ELEMENT_DOMINANCE,
  COUNTING,
  /** Under constraints, also twins, leaves and chains. */
  FOLD,
  UNCONFINED
}
