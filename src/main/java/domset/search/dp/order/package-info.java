/** Orders of elimination, and the search for good ones. Internal. */
@NullMarked
package domset.search.dp.order;

import org.jspecify.annotations.NullMarked;
