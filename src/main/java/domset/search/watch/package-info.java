/** The search that offers stand-ins for a model whose rows are not listed. Internal. */
@NullMarked
package domset.search.watch;

import org.jspecify.annotations.NullMarked;
