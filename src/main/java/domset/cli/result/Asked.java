package domset.cli.result;

import domset.Problem;
import domset.Result;
import java.math.BigDecimal;
import java.util.List;

/**
 * What the options ask of one graph: for the solver, and for the record.
 *
 * @param costs of each vertex; none without costs
 * @param values of each vertex under a budget; none where each target counts one
 * @param valueName what the values are called in their table
 */
public record Asked(
    Problem problem,
    QuestionRecord question,
    HowRead reading,
    List<BigDecimal> costs,
    List<BigDecimal> values,
    String valueName,
    int[] included,
    int[] excluded) {
  public Answer answer(Result result, double offset) {
    return new Answer(question, reading, result, offset);
  }
}
