package domset.io.guess;

import domset.io.text.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the guesser knows about tables.
 *
 * @param reason what is so where it applies, as the user is told
 * @param sample a table to which it is the first of its list to apply, with a ¦ for each line end
 * @param <T> what it looks at
 * @param <R> what it finds
 */
record Rule<T, R>(String name, String reason, String sample, Test<T, R> test) {
  interface Test<T, R> {
    /** Null where the rule does not apply. */
    @Nullable R apply(T subject) throws InputException;
  }

  record Finding<T, R>(Rule<T, R> rule, R value) {}

  static <T, R> @Nullable Finding<T, R> first(List<Rule<T, R>> rules, T subject)
      throws InputException {
    for (Rule<T, R> rule : rules) {
      R value = rule.test.apply(subject);
      if (value != null) {
        return new Finding<>(rule, value);
      }
    }
    return null;
  }
}
