package domset.search;

import domset.cover.presolve.Kernel;

/** Where a search sends what it finds. Both methods speak of the whole component. */
public interface Reporter {
  /** For a search whose caller fetches the result. */
  Reporter NONE =
      new Reporter() {
        @Override
        public void cover(int[] sets) {}

        @Override
        public void lowerBound(long bound) {}
      };

  /** Hands over a cover; the search must not touch the array again. */
  void cover(int[] sets);

  /** States that no cover costs less. A cover that the claim rests on is reported first. */
  void lowerBound(long bound);

  /** Offers smaller components with the same optimum in the place of this one. */
  default void narrowed(Kernel kernel) {}

  /** Offers a stand-in for the component, in the place of any earlier one of this worker. */
  default void standIn(Terms terms) {}
}
