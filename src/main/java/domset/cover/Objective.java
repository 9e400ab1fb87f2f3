package domset.cover;

import java.util.List;

/** What a model's solutions are, as far as its covering rows go, and what is to be least. */
public sealed interface Objective permits Objective.MinimumCost, MaximumCoverage, Goal {
  Objective MINIMUM_COST = new MinimumCost();

  /** What is to be least. */
  long value(Model model, int[] sets);

  boolean admits(Model model, int[] sets);

  /** The model as a 0/1 program, without the rows that it generates. */
  Program program(Model model);

  /** For {@link Model#restrict}. */
  Objective restrict(int[] sets, int[] elements, int[] taken);

  /** Meet every covering row, with the cheapest sets. */
  record MinimumCost() implements Objective {
    @Override
    public long value(Model model, int[] sets) {
      return model.cover().cost(sets);
    }

    @Override
    public boolean admits(Model model, int[] sets) {
      return model.covering().areMetBy(sets);
    }

    @Override
    public Program program(Model model) {
      List<Rows> rows =
          model.packing().count() == 0
              ? List.of(model.covering())
              : List.of(model.covering(), model.packing());
      return new Program(model.cover().setCount(), model.cover()::cost, rows);
    }

    @Override
    public Objective restrict(int[] sets, int[] elements, int[] taken) {
      return this;
    }
  }
}
