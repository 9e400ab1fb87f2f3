package domset.search.bds;

import domset.search.Algorithm;
import domset.search.TreeSearchContract;

/** The contract with no prices at all. */
class BitsetTest extends TreeSearchContract {
  @Override
  protected Algorithm algorithm() {
    return new PricedTest.WithDepth(Integer.MAX_VALUE);
  }
}
