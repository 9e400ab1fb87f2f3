package domset.cli.result;

import domset.Result;

/**
 * A result with all that its writers need besides.
 *
 * @param offset the seconds from the start of the process to the start of the solve
 */
public record Answer(QuestionRecord question, HowRead reading, Result result, double offset) {}
