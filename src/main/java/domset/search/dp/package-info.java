/** Variable elimination. Internal. */
@NullMarked
package domset.search.dp;

import org.jspecify.annotations.NullMarked;
