/** Lower bounds by dual decomposition. Internal. */
@NullMarked
package domset.search.regions;

import org.jspecify.annotations.NullMarked;
