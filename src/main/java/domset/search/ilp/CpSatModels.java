package domset.search.ilp;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.LinearConstraintProto;
import domset.cover.Model;
import domset.cover.Program;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.cover.bounds.CliquePartition;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/** The paper's program as CP-SAT models: variable s says that set s is chosen. */
final class CpSatModels {
  private final SetCover problem;
  private final Program program;
  private final BooleanSupplier stopped;

  /**
   * A large model takes seconds to build, so a stop ends that with a {@link CancellationException}.
   */
  CpSatModels(Model model, BooleanSupplier stopped) {
    problem = model.cover();
    this.stopped = stopped;
    program = model.program();
  }

  /** A clause per element, and as cheap a cover as possible, at most {@code limit}. */
  CpModel plain(long limit) {
    CpModel model = clauses(element -> true);
    CpObjectiveProto.Builder objective =
        model.getBuilder().getObjectiveBuilder().addDomain(0).addDomain(limit);
    for (int v = 0; v < program.variables(); v++) {
      if (program.cost(v) > 0) {
        objective.addVars(v).addCoeffs(program.cost(v));
      }
    }
    return model;
  }

  /**
   * The same covers, counted from the clique bound up. A cover leaves out one set of a clique or
   * none, so the objective is the number of cliques that it holds whole.
   */
  CpModel overCliques(CliquePartition cliques, long limit) {
    CpModel model = clauses(element -> true);
    CpModelProto.Builder proto = model.getBuilder();
    CpObjectiveProto.Builder objective =
        proto.getObjectiveBuilder().addDomain(0).addDomain(limit - cliques.lowerBound());
    for (int[] clique : cliques.cliques()) {
      int whole = clique[0];
      if (clique.length > 1) {
        whole = proto.getVariablesCount();
        proto.addVariablesBuilder().addDomain(0).addDomain(1);
        negated(proto.addConstraintsBuilder().getExactlyOneBuilder(), clique).addLiterals(whole);
      }
      objective.addVars(whole).addCoeffs(1);
    }
    return model;
  }

  /**
   * Asks whether a cover meets the clique bound, by leaving out a set of every clique. The pairs
   * inside a large clique are not stated, which lets CP-SAT's presolve eliminate its variables; a
   * solution becomes a cover once only one set of each clique stays out.
   */
  CpModel tight(CliquePartition cliques) {
    int[][] members = cliques.cliques();
    int[] cliqueOf = new int[problem.setCount()];
    for (int c = 0; c < members.length; c++) {
      for (int set : members[c]) {
        cliqueOf[set] = c;
      }
    }
    CpModel model =
        clauses(
            element -> {
              int at = problem.elementStart()[element];
              int clique = cliqueOf[problem.elementSets()[at]];
              return problem.frequency(element) != 2
                  || members[clique].length == 2
                  || clique != cliqueOf[problem.elementSets()[at + 1]];
            });
    for (int[] clique : members) {
      negated(model.getBuilder().addConstraintsBuilder().getBoolOrBuilder(), clique);
    }
    return model;
  }

  private static BoolArgumentProto.Builder negated(BoolArgumentProto.Builder literals, int[] sets) {
    for (int set : sets) {
      literals.addLiterals(-set - 1);
    }
    return literals;
  }

  private CpModel clauses(IntPredicate stated) {
    CpModel model = new CpModel();
    CpModelProto.Builder proto = model.getBuilder();
    for (int v = 0; v < program.variables(); v++) {
      proto.addVariablesBuilder().addDomain(0).addDomain(1);
    }
    for (Rows rows : program.blocks()) {
      for (int row = 0; row < rows.count(); row++) {
        if (stopped.getAsBoolean()) {
          throw new CancellationException();
        }
        if (stated.test(row)) {
          state(rows, row, proto.addConstraintsBuilder());
        }
      }
    }
    return model;
  }

  private static void state(Rows rows, int row, ConstraintProto.Builder constraint) {
    int[] variables = rows.pattern.setsOf(row);
    if (rows.need(row) == 1) {
      Arrays.stream(variables).forEach(constraint.getBoolOrBuilder()::addLiterals);
      return;
    }
    LinearConstraintProto.Builder sum =
        constraint.getLinearBuilder().addDomain(rows.need(row)).addDomain(Long.MAX_VALUE);
    for (int i = 0; i < variables.length; i++) {
      sum.addVars(variables[i]).addCoeffs(rows.factorInRow(rows.pattern.elementStart()[row] + i));
    }
  }
}
