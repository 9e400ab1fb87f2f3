package domset.search.msc;

import domset.search.Algorithm;
import domset.search.TreeSearchContract;

class IwataTest extends TreeSearchContract {
  @Override
  protected Algorithm algorithm() {
    return new Msc(true, 20_000);
  }
}
