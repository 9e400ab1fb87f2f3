/** Elimination of sets, with a table cell for every choice among them. Internal. */
@NullMarked
package domset.search.dp.dense;

import org.jspecify.annotations.NullMarked;
