package domset.cover.constrained;

import static java.util.Objects.requireNonNull;

import domset.cover.Connectivity;
import domset.cover.Model;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows that a model has generated so far, for all its searches. Any thread may use it. */
public final class RowPool {
  // Each one slows every node of a search.
  private static final int MOST_PER_SET = 15;
  private static final int LEAST_ROOM = 500;

  private final Model model;
  private final Connectivity generator;
  private final List<int[]> rows = new ArrayList<>();
  private final Set<IntBuffer> known = new HashSet<>();
  private @Nullable Model relaxation;

  public RowPool(Model model) {
    this.model = model;
    generator = requireNonNull(model.connectivity());
  }

  /** The model with those rows in place of its generator. It is the same until there are more. */
  public synchronized Model relaxation() {
    if (relaxation == null) {
      relaxation = model.withCovering(model.covering().and(rows)).withGenerator(null);
    }
    return relaxation;
  }

  /** Adds rows that these sets violate, and says whether there were new ones. */
  public boolean separate(int[] sets) {
    List<int[]> found = new ArrayList<>();
    if (hasRoom()) {
      generator.separate(model, sets, found::add);
    }
    return add(found);
  }

  private synchronized boolean hasRoom() {
    return rows.size() < LEAST_ROOM + MOST_PER_SET * model.cover().setCount();
  }

  private synchronized boolean add(List<int[]> found) {
    int before = rows.size();
    found.stream().filter(row -> known.add(IntBuffer.wrap(row))).forEach(rows::add);
    relaxation = rows.size() > before ? null : relaxation;
    return rows.size() > before;
  }
}
