/**
 * Elimination of elements, with tables that keep only the rows that no other dominates. Internal.
 */
@NullMarked
package domset.search.dp.sparse;

import org.jspecify.annotations.NullMarked;
