package domset.search.ls;

import domset.cover.Model;
import domset.graph.Graph;

/** The walk among sets with no conflict: a set that comes in puts its chosen rivals out. */
final class IndependentExchange extends Exchange {
  // The newcomer covers some of what its rivals leave, so only this part of their loss counts.
  private static final double RIVAL_LOSS = 0.8;

  private final Graph conflicts;

  IndependentExchange(Model model, double[] prices, Dice dice, int firstPhase) {
    super(model, prices, dice, firstPhase);
    conflicts = model.conflicts();
  }

  @Override
  double gain(int set) {
    double gain = super.gain(set);
    for (int i = 0; i < conflicts.degree(set); i++) {
      int rival = conflicts.neighbor(set, i);
      gain -= tally.selection.chosen[rival] ? RIVAL_LOSS * tally.score[rival] : 0;
    }
    tally.work += conflicts.degree(set);
    return gain;
  }

  @Override
  void add(int set) {
    flip(set);
    for (int i = 0; i < conflicts.degree(set); i++) {
      if (tally.selection.chosen[conflicts.neighbor(set, i)]) {
        flip(conflicts.neighbor(set, i));
      }
    }
  }
}
