package domset.inverse;

import domset.cover.Goal;
import domset.cover.presolve.Rule;
import domset.search.Algorithm;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A goal whose optimum is the least value at which a covering problem has a solution. */
public interface Inverse extends Goal {
  /** The workers that only it has. Without reductions, its trials are only split. */
  List<Algorithm> workers(@Nullable Set<Rule> reductions);
}
