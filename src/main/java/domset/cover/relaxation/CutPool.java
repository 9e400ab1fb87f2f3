package domset.cover.relaxation;

import domset.cover.RowBuffer;
import domset.cover.Rows;
import domset.util.DoubleList;
import domset.util.IntList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** The rows that separators have added. Those without a multiplier leave after a while. */
final class CutPool {
  // A row that has just lost its multiplier often gets it back.
  private static final int MOST_IDLE_ROUNDS = 3;
  private static final int NO_ELEMENT = -1;

  private final Set<Long> known = new HashSet<>();
  private final BitSet knownElements = new BitSet();
  private RowBuffer buffer = new RowBuffer();
  private IntList idleRounds = new IntList();

  /** For each row, the element whose row it is. */
  private IntList elements = new IntList();

  private long room;

  /** Begins a round with those of its rows that stay, and returns their multipliers. */
  double[] renew(Rows rows, double[] multipliers) {
    IntList ages = idleRounds;
    IntList owners = elements;
    idleRounds = new IntList();
    elements = new IntList();
    buffer = new RowBuffer();
    known.clear();
    knownElements.clear();
    DoubleList kept = new DoubleList();
    for (int row = 0; row < rows.count(); row++) {
      int idle = multipliers[row] > 0 ? 0 : ages.get(row) + 1;
      if (idle < MOST_IDLE_ROUNDS) {
        buffer.copy(rows, row);
        note(owners.get(row), idle);
        kept.add(multipliers[row]);
      }
    }
    return kept.toArray();
  }

  private void note(int element, int idle) {
    idleRounds.add(idle);
    elements.add(element);
    if (element == NO_ELEMENT) {
      known.add(buffer.lastHash());
    } else {
      knownElements.set(element);
    }
  }

  /** It is full after so many more terms. */
  void allow(long terms) {
    room = buffer.terms() + terms;
  }

  boolean isFull() {
    return buffer.terms() >= room;
  }

  void term(int variable, int factor) {
    buffer.term(variable, factor);
  }

  /** Ends a row, and drops it if it is there already. */
  void atLeast(long need) {
    buffer.atLeast(need);
    if (known.contains(buffer.lastHash())) {
      buffer.dropLast();
    } else {
      note(NO_ELEMENT, 0);
    }
  }

  boolean hasElement(int element) {
    return knownElements.get(element);
  }

  void addElement(Rows covering, int element) {
    buffer.copy(covering, element);
    note(element, 0);
  }

  /** Enters the multipliers of the elements' rows among its own. */
  void price(double[] multipliers, double[] prices) {
    for (int row = 0; row < multipliers.length; row++) {
      if (elements.get(row) != NO_ELEMENT) {
        prices[elements.get(row)] = multipliers[row];
      }
    }
  }

  Rows rows(int variables) {
    return buffer.build(variables);
  }
}
