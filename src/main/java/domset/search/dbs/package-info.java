/** The paper's heuristic. Internal. */
@NullMarked
package domset.search.dbs;

import org.jspecify.annotations.NullMarked;
