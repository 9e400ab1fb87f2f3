/** Lists minimum covers once one is known. Internal. */
@NullMarked
package domset.search.listing;

import org.jspecify.annotations.NullMarked;
