/** The paper's exact search, on bit sets. Internal. */
@NullMarked
package domset.search.bds;

import org.jspecify.annotations.NullMarked;
