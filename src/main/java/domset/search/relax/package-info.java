/** The worker that solves the linear relaxation. Internal. */
@NullMarked
package domset.search.relax;

import org.jspecify.annotations.NullMarked;
